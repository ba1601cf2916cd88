// Presolve with only the rules that a proof can state. Each keeps the optimum, and writes its line.
import type { Multigraph } from '../exact/model/multigraph';
import type { Work } from '../exact/model/work';
import { Splitter } from '../exact/presolve/split';

const STEPS_BETWEEN_PAUSES = 256;
/** The clique rule is cubic in the degree, and rarely applies above this. */
const MAX_CLIQUE_RULE_DEGREE = 12;

function countsOf(list: readonly number[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const u of list) counts.set(u, (counts.get(u) ?? 0) + 1);
  return counts;
}

export class Reducer {
  readonly lines: string[] = [];

  /** The rules only compare weights, so these may be the ranks of the costs, with 0 for 0. */
  constructor(private readonly graph: Multigraph) {}

  /** The graph must have a feasible set. */
  *run(): Work {
    const { graph } = this;
    do {
      let steps = 0;
      for (let v = graph.nextPending(); v !== undefined; v = graph.nextPending()) {
        steps += 1 + (graph.neighbours[v].length >> 4);
        if (graph.alive[v]) this.applyRuleAt(v);
        if (steps < STEPS_BETWEEN_PAUSES) continue;
        steps = 0;
        yield;
      }
      yield;
    } while (this.removeBridges());
  }

  private write(word: string, ...vertices: number[]): void {
    this.lines.push(`${word} ${vertices.join(' ')}`);
  }

  private removeBridges(): boolean {
    const bridges = new Splitter(this.graph.n).bridges(this.graph);
    for (let i = 0; i < bridges.length; i += 2) this.unlink(bridges[i], bridges[i + 1]);
    return bridges.length > 0;
  }

  private unlink(u: number, v: number): void {
    this.write('unlink', u, v);
    this.graph.unlink(u, v);
  }

  private take(v: number, ...because: number[]): void {
    this.write('take', v, ...because);
    this.graph.take(v);
  }

  private keep(v: number, clique: readonly number[]): void {
    this.write('keep', v, ...clique);
    this.graph.keep(v);
  }

  private applyRuleAt(v: number): void {
    const { graph } = this;
    const { neighbours, loops, weight, cyclesAllowed } = graph;
    if (loops[v] > cyclesAllowed) return this.take(v);
    const isHarmless = neighbours[v].length === 0 || neighbours[v].length + loops[v] === 1;
    if (isHarmless || weight[v] === 0) {
      this.write('drop', v);
      if (isHarmless) graph.remove(v);
      else graph.take(v);
      return;
    }
    if (weight[v] === Infinity && this.contract(v)) return;
    const edges = countsOf(neighbours[v]);
    for (const [u, count] of edges) {
      // More parallel edges than this forbid nothing new.
      const useful = graph.terminal[u] || graph.terminal[v] ? 2 + cyclesAllowed : 1;
      for (let extra = count - useful; extra > 0; extra--) this.unlink(u, v);
      if (count > useful) edges.set(u, useful);
    }
    for (const [u, count] of edges) {
      if (!this.conflict(u, v, count)) continue;
      if (weight[u] === Infinity) return this.take(v, u);
      if (weight[v] === Infinity || this.canReplace(v, u, edges)) return this.take(u, v);
    }
    const clique = weight[v] === Infinity ? undefined : this.dominatingClique(v, [...edges.keys()]);
    if (clique) this.keep(v, clique);
  }

  /** Whether u and v, with this many edges between them, cannot both stay. */
  private conflict(u: number, v: number, edges: number): boolean {
    const { loops, terminal, cyclesAllowed } = this.graph;
    if (edges === 0 || !(terminal[u] || terminal[v])) return false;
    return edges + loops[u] + loops[v] >= 2 + cyclesAllowed;
  }

  /** Whether v, which has these edges, can stay in place of u in any set. */
  private canReplace(v: number, u: number, edges: ReadonlyMap<number, number>): boolean {
    const { graph } = this;
    if (graph.weight[u] > graph.weight[v] || graph.loops[v] > 0) return false;
    let staying = 0;
    let isShared = graph.terminal[u];
    for (const [w, count] of edges) {
      if (w === u) continue;
      const fromU = graph.edgesBetween(u, w);
      if (this.conflict(u, w, fromU)) continue;
      staying += count;
      isShared &&= count <= fromU;
      if (staying > 1 && !isShared) return false;
    }
    return true;
  }

  /** Neighbours that have all edges of v but one, and of which one can be deleted in its place. */
  private dominatingClique(v: number, around: readonly number[]): number[] | undefined {
    const { graph } = this;
    const { weight, terminal } = graph;
    const degree = graph.neighbours[v].length + graph.loops[v];
    if (degree > MAX_CLIQUE_RULE_DEGREE) return undefined;
    const cheap = around.filter((u) => weight[u] <= weight[v]);
    if (degree <= 2) return cheap.length > 0 ? [cheap[0]] : undefined;
    if (graph.cyclesAllowed > 0) return undefined;
    const candidates = cheap.filter((u) => terminal[u]);
    return [candidates, ...candidates.map((_, i) => candidates.toSpliced(i, 1))].find(
      (clique) =>
        clique.length >= degree - 1 &&
        clique.every((a) => clique.every((b) => a <= b || graph.edgesBetween(a, b) > 0)),
    );
  }

  /** Merges the kept vertex v with a neighbour, if that changes no cycle. */
  private contract(v: number): boolean {
    const { graph } = this;
    const { neighbours, loops, weight, terminal } = graph;
    const isOnPath = neighbours[v].length + loops[v] === 2;
    const u = neighbours[v].find((w) =>
      isOnPath
        ? terminal[w] || !terminal[v]
        : weight[w] === Infinity && terminal[w] === terminal[v],
    );
    if (u === undefined) return false;
    const swap = !isOnPath && neighbours[u].length < neighbours[v].length;
    const [from, into] = swap ? [u, v] : [v, u];
    this.write('contract', from, into);
    graph.unlink(from, into);
    loops[into] += loops[from];
    for (const w of graph.remove(from)) graph.link(into, w);
    return true;
  }
}
