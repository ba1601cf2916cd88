// Finds violated rows with the exact solver's separators, and adds how a proof derives each.
import type { Budget } from '../../core/budget';
import { forbiddenAmong } from '../../core/graph/forbidden';
import { seededRandom } from '../../core/numbers/random';
import { cyclesAllowed, forbidsCycles, hasTerminals } from '../../core/problems';
import { CliqueSeparator } from '../exact/engines/cutting/cliques';
import { strengthened, TOLERANCE, type Cut } from '../exact/engines/cutting/cut';
import { DensitySeparator } from '../exact/engines/cutting/density';
import { zeroHalfCuts } from '../exact/engines/cutting/zero-half';
import { Component } from '../exact/model/component';
import type { Work } from '../exact/model/work';
import { CycleOracle } from '../separation/cycles';
import { floatingPoint, searchGraph } from '../separation/point';
import type { Part } from './reduced-graph';
import { cliqueRow, cycleRow, densityRow, isUsable, roundedRow, type Row } from './rows';

export class Separator {
  private readonly random = seededRandom(5);
  private readonly component: Component;
  private readonly density: DensitySeparator;
  private readonly cliques: CliqueSeparator;
  private readonly cycles: CycleOracle | undefined;

  constructor(
    private readonly part: Part,
    private readonly budget: Budget,
  ) {
    this.component = new Component(part.graph, part.problem);
    this.density = new DensitySeparator(this.component, this.random);
    this.cliques = new CliqueSeparator(this.component.multigraph, this.random, true);
    if (forbidsCycles(part.problem)) this.cycles = new CycleOracle(searchGraph(part.graph), true);
  }

  get neighbours(): readonly (readonly number[])[] {
    return this.component.multigraph.neighbours;
  }

  /** Rows that x may violate. `known` are the rows of the LP. */
  *separate(x: Float64Array, known: readonly Row[], atRoot: boolean): Work<Row[]> {
    const cliques = yield* this.cliques.separate(x);
    const rows = cliques.map(cliqueRow);
    for (const cut of yield* this.density.separate(x)) {
      if (cut.least > 0) rows.push(this.deepestOn(cut, x));
    }
    if (atRoot || hasTerminals(this.part.problem)) {
      const cycles = this.cycles?.violated(floatingPoint(x), this.budget) ?? [];
      for (const cycle of cycles) rows.push(cycleRow(cycle));
    }
    // Below the root, {0, 1/2}-cuts cost more time than they save.
    if (!atRoot) return rows.filter(isUsable);
    yield* zeroHalfCuts(known, x, (_, summed, divisor) => {
      rows.push(roundedRow(summed as readonly Row[], divisor, x));
    });
    return rows.filter(isUsable);
  }

  /** A row with only `kept` vertices, if these form a forbidden subgraph. No set meets it. */
  contradiction(kept: Uint8Array): Row | undefined {
    const { graph, problem } = this.part;
    const forbidden = forbiddenAmong(graph, problem, kept);
    if (!forbidden) return undefined;
    return forbidsCycles(problem) ? cycleRow(forbidden) : this.rowOn(forbidden, () => true);
  }

  /** The density row of the edges that stay in x, or its deepest rounding. */
  private deepestOn({ vertices }: Cut, x: Float64Array): Row {
    const row = this.rowOn(vertices, (u, v) => 1 - x[u] - (u === v ? 0 : x[v]) > TOLERANCE);
    let divisor = 0;
    if (row.least > 0) strengthened(row, x, (_cut, _rows, chosen) => (divisor = chosen));
    return divisor > 0 ? roundedRow([row], divisor, x) : row;
  }

  private rowOn(vertices: readonly number[], isWanted: (u: number, v: number) => boolean): Row {
    const { neighbours, loops, terminal } = this.component.multigraph;
    const inside = new Set(vertices);
    const ends: number[] = [];
    for (const v of vertices) {
      for (const u of neighbours[v]) {
        if (u < v && inside.has(u) && (terminal[u] || terminal[v]) && isWanted(u, v))
          ends.push(u, v);
      }
      for (let i = 0; i < loops[v] && isWanted(v, v); i++) ends.push(v, v);
    }
    // With no edges there is no row.
    if (ends.length === 0) return { vertices: [], coefficients: [], least: 0, head: [] };
    return densityRow(ends, cyclesAllowed(this.part.problem));
  }
}
