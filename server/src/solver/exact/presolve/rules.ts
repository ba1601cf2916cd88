// The presolve rules. Each keeps at least one optimal set; docs/exact.md says why.
import type { Multigraph } from '../model/multigraph';

const STEPS_BETWEEN_PAUSES = 256;
/** The clique rule is quadratic in the degree, and rarely applies above this. */
const MAX_CLIQUE_RULE_DEGREE = 12;

export class Presolver {
  /** The number of edges from the current vertex to each other vertex; 0 between steps. */
  private readonly edgesTo: Int32Array;

  constructor(capacity: number) {
    this.edgesTo = new Int32Array(capacity);
  }

  /** Applies a batch of rules. True once none applies, or the graph has proved infeasible. */
  advance(graph: Multigraph): boolean {
    for (let step = 0; step < STEPS_BETWEEN_PAUSES; step++) {
      const v = graph.nextPending();
      if (v === undefined || graph.paid === Infinity) return true;
      // Reading a long list of neighbours counts as several steps.
      step += graph.neighbours[v].length >> 6;
      if (graph.alive[v]) this.applyRuleAt(graph, v);
    }
    return false;
  }

  /** Applies the first rule that fits at v. */
  applyRuleAt(graph: Multigraph, v: number): void {
    const list = graph.neighbours[v];
    if (graph.loops[v] > graph.cyclesAllowed) return graph.take(v);
    if (list.length === 0 || list.length + graph.loops[v] === 1) {
      graph.remove(v);
      return;
    }
    if (graph.weight[v] === 0) return graph.take(v);
    if (list.length + graph.loops[v] === 2 && bypass(graph, v)) return;
    if (graph.weight[v] === Infinity && mergeKept(graph, v)) return;
    if (!graph.terminal[v] && list.every((u) => graph.terminal[u])) {
      graph.terminal[v] = true;
      graph.touch(v);
    }

    const { edgesTo } = this;
    let parallel = false;
    for (let i = list.length - 1; i >= 0; i--) {
      const u = list[i];
      // More parallel edges than this forbid nothing new.
      const useful = graph.terminal[u] || graph.terminal[v] ? 2 + graph.cyclesAllowed : 1;
      if (edgesTo[u] === useful) {
        // Either of two equal arcs may go, so the part of the list still to be read is unchanged.
        graph.unlink(u, v);
      } else {
        edgesTo[u]++;
        if (edgesTo[u] > 1) parallel = true;
      }
    }
    const forced = parallel ? this.forcedByParallelEdges(graph, v) : -1;
    const keep = !parallel && this.isDominatedByClique(graph, v);
    for (const u of list) edgesTo[u] = 0;
    if (forced >= 0) graph.take(forced);
    else if (keep) graph.keep(v);
  }

  /** If v and a neighbour cannot both stay, the one that is safe to take. Otherwise −1. */
  private forcedByParallelEdges(graph: Multigraph, v: number): number {
    const { weight, loops, cyclesAllowed } = graph;
    for (const u of graph.neighbours[v]) {
      if (this.edgesTo[u] + loops[u] + loops[v] <= 1 + cyclesAllowed) continue;
      if (weight[v] === Infinity) return u;
      if (weight[u] === Infinity) return v;
      if (cyclesAllowed === 0 && weight[u] <= weight[v] && this.canReplace(graph, v, u)) return u;
    }
    return -1;
  }

  /** Whether v can stay in place of u, its neighbour across a double edge, in any solution. */
  private canReplace(graph: Multigraph, v: number, u: number): boolean {
    const list = graph.neighbours[v];
    if (list.length <= 3) return true;
    if (list.length > graph.neighbours[u].length + 1 || !graph.terminal[u]) return false;
    let staying = 0;
    let unshared = 0;
    for (const w of list) {
      // Where u stays, its neighbours across double edges do not.
      const fromU = w === u ? 2 : graph.edgesBetween(u, w);
      if (fromU >= 2) continue;
      if (fromU < this.edgesTo[w]) unshared++;
      staying++;
      if (staying > 1 && unshared > 0) return false;
    }
    return true;
  }

  /** Whether all neighbours of v but one form a clique of terminals that cost no more than v. */
  private isDominatedByClique(graph: Multigraph, v: number): boolean {
    const { weight, terminal } = graph;
    const list = graph.neighbours[v];
    if (graph.cyclesAllowed > 0 || weight[v] === Infinity) return false;
    if (list.length < 3 || list.length > MAX_CLIQUE_RULE_DEGREE) return false;
    let outsider = -1;
    for (const u of list) {
      if (weight[u] <= weight[v] && terminal[u]) continue;
      if (outsider >= 0) return false;
      outsider = u;
    }
    if (outsider >= 0) return missingEdge(graph, list, outsider) === undefined;
    // If an edge is missing, one of its two ends must be the neighbour outside the clique.
    const missing = missingEdge(graph, list, -1);
    return !missing || missing.some((u) => missingEdge(graph, list, u) === undefined);
  }
}

function missingEdge(
  graph: Multigraph,
  vertices: readonly number[],
  except: number,
): [number, number] | undefined {
  for (let i = 1; i < vertices.length; i++) {
    for (let j = 0; j < i; j++) {
      const a = vertices[i];
      const b = vertices[j];
      if (a === except || b === except) continue;
      if (graph.edgesBetween(a, b) === 0) return [a, b];
    }
  }
  return undefined;
}

/** Replaces a vertex on two edges by one edge, if deleting a neighbour is not more expensive. */
function bypass(graph: Multigraph, v: number): boolean {
  const { weight, terminal } = graph;
  const list = graph.neighbours[v];
  // With a loop at v there is one neighbour, and the loop moves to it.
  const a = list[0];
  const b = list[list.length - 1];
  if (Math.min(weight[a], weight[b]) > weight[v] && weight[v] !== Infinity) return false;
  if (terminal[v] && !terminal[a] && !terminal[b]) return false;
  graph.remove(v);
  graph.link(a, b);
  return true;
}

/** Contracts an edge between kept vertices, or removes a kept vertex that has a loop. */
function mergeKept(graph: Multigraph, v: number): boolean {
  const { neighbours, weight, terminal, loops } = graph;
  if (loops[v] > 0) {
    // Each edge to v brings its other end one cycle, as a loop does.
    for (const u of graph.remove(v)) graph.link(u, u);
    return true;
  }
  const u = neighbours[v].find((w) => weight[w] === Infinity && terminal[w] === terminal[v]);
  if (u === undefined) return false;
  const [small, large] = neighbours[u].length < neighbours[v].length ? [u, v] : [v, u];
  graph.unlink(u, v);
  loops[large] += loops[small];
  for (const w of graph.remove(small)) graph.link(large, w);
  return true;
}
