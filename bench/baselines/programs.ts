// What one would write first on glpk.js. Each round solves its whole program from scratch.
import type { GLPK, LP } from 'glpk.js/node';
import type { Graph } from '../../server/src/core/graph/instance';
import { lightestCycle, neighboursOf, pruneToCore } from './cycles';

const nameOf = (v: number): string => `x${v}`;

class Program {
  private readonly rows: LP['subjectTo'] = [];

  constructor(
    private readonly glpk: GLPK,
    private readonly graph: Graph,
    private readonly vertices: readonly number[],
  ) {}

  /** The sum of these variables is at least 1, or at most 1. */
  add(variables: readonly string[], sense: '>=' | '<='): void {
    const type = sense === '>=' ? this.glpk.GLP_LO : this.glpk.GLP_UP;
    const vars = variables.map((name) => ({ name, coef: 1 }));
    this.rows.push({ name: `r${this.rows.length}`, vars, bnds: { type, lb: 1, ub: 1 } });
  }

  solve(integer: boolean): { value: number; x: (v: number) => number } {
    const { glpk, graph, vertices } = this;
    if (this.rows.length === 0) return { value: 0, x: () => 0 };
    const vars = vertices.map((v) => ({ name: nameOf(v), coef: graph.cost[v] }));
    const { result } = glpk.solve(
      {
        name: 'baseline',
        objective: { direction: glpk.GLP_MIN, name: 'cost', vars },
        subjectTo: this.rows,
        binaries: integer ? vertices.map(nameOf) : undefined,
      },
      { msglev: glpk.GLP_MSG_OFF, presol: true },
    );
    if (result.status !== glpk.GLP_OPT) throw new Error(`GLPK ended with status ${result.status}.`);
    const x = Float64Array.from(graph.cost, (_, v) => Math.max(0, result.vars[nameOf(v)] ?? 0));
    return { value: result.z, x: (v) => x[v] };
  }
}

/** `orient-cycle` on the 2-core. Each round adds a lightest violated cycle through each vertex. */
export function orientCycle(glpk: GLPK, graph: Graph): number {
  const neighbours = neighboursOf(graph);
  const present = neighbours.map(() => true);
  pruneToCore(neighbours, present);
  const core = [...present.keys()].filter((v) => present[v]);
  const program = new Program(glpk, graph, core);
  for (const v of core) {
    const around = neighbours[v].filter((u) => present[u]);
    program.add([nameOf(v), ...around.map((u) => `y${v}_${u}`)], '<=');
    for (const u of around) {
      if (u < v) program.add([nameOf(u), nameOf(v), `y${u}_${v}`, `y${v}_${u}`], '>=');
    }
  }
  const known = new Set<string>();
  for (;;) {
    const { value, x } = program.solve(false);
    const before = known.size;
    for (const v of core) {
      const cycle = lightestCycle(neighbours, present, (u) => x(u) + 1e-12, v, 1 - 1e-6);
      const key = cycle?.toSorted().join() ?? '';
      if (!cycle || known.has(key)) continue;
      known.add(key);
      program.add(cycle.map(nameOf), '>=');
    }
    if (known.size === before) return value;
  }
}

/** The cycle-cover integer program with no reductions. Each round adds disjoint leftover cycles. */
export function cycleCover(glpk: GLPK, graph: Graph): number[] {
  const neighbours = neighboursOf(graph);
  const vertices = [...neighbours.keys()];
  const program = new Program(glpk, graph, vertices);
  for (;;) {
    const { x } = program.solve(true);
    const present = vertices.map((v) => x(v) < 0.5);
    pruneToCore(neighbours, present);
    if (!present.includes(true)) return vertices.filter((v) => x(v) >= 0.5);
    for (const v of vertices) {
      const cycle = present[v] && lightestCycle(neighbours, present, () => 1, v, Infinity);
      if (!cycle) continue;
      program.add(cycle.map(nameOf), '>=');
      for (const u of cycle) present[u] = false;
    }
  }
}
