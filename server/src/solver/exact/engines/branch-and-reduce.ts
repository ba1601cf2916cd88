import { isFeasible } from '../../../core/graph/forbidden';
import { CHANGED, NodeBound } from '../bounds/node-bound';
import type { Component } from '../model/component';
import type { Multigraph } from '../model/multigraph';
import type { Work } from '../model/work';
import { Presolver } from '../presolve/rules';
import { Splitter } from '../presolve/split';

/** Every open level holds a copy of its graph. Past this many vertices and arcs, the search ends. */
const MAX_HELD = 30_000_000;
/** The size above which the search keeps a vertex before it tries deleting it. */
const MAX_SIZE_TO_DELETE_FIRST = 30_000;

interface Solution {
  readonly weight: number;
  readonly set: readonly number[];
}

/** Vertices taken on the way to a node, as a list that nodes share. */
interface TakenList {
  readonly set: readonly number[];
  readonly earlier?: TakenList;
}

/** What a node knows of the graph around it. */
interface Context {
  /** Only solutions lighter than this matter to the parent. */
  readonly limit: number;
  /** A bound on the weight spent outside the node's graph. */
  readonly outside: number;
  /** Present if everything outside is decided, so that a solution here completes one. */
  readonly takenBefore?: TakenList;
}

/** A call in progress. It yields the calls it makes, so that the call stack cannot overflow. */
type Call = Generator<Call | undefined, Solution | undefined, Solution | undefined>;

/** Branch and reduce: presolves, bounds and splits at each node, then takes or keeps a vertex. */
export class BranchAndReduce {
  private readonly presolver: Presolver;
  private readonly splitter: Splitter;
  private readonly bounds: NodeBound;
  private held = 0;
  private nodes = 0;

  constructor(private readonly component: Component) {
    const { n } = component.graph;
    this.presolver = new Presolver(n);
    this.splitter = new Splitter(n);
    this.bounds = new NodeBound(component.multigraph);
  }

  /** Solves the component, unless memory runs short. */
  *prove(): Work {
    const graph = this.component.multigraph.copy();
    this.component.raise(this.bounds.compute(graph, Infinity));
    for (let v = 0; v < graph.n; v++) graph.touch(v);
    if (yield* this.explore(graph, Infinity)) this.component.raise(Infinity);
  }

  /**
   * Looks for a better set among those that `graph`, a copy of the component with some vertices taken
   * or kept, still allows. True if it has seen them all.
   */
  *explore(graph: Multigraph, maxNodes: number): Work<boolean> {
    const stack = [this.solve(graph, { limit: Infinity, outside: 0, takenBefore: { set: [] } })];
    let answer: Solution | undefined;
    this.held = 0;
    this.nodes = 0;
    while (stack.length > 0) {
      if (this.held > MAX_HELD || this.nodes > maxNodes) return false;
      const step = stack[stack.length - 1].next(answer);
      answer = step.done ? step.value : undefined;
      if (step.done) stack.pop();
      else if (step.value) stack.push(step.value);
      else yield;
    }
    return true;
  }

  private limitOf({ limit, outside }: Context): number {
    return Math.min(limit, this.component.upper - outside);
  }

  /** The cheapest solution of `graph`, with what it has already taken, if that is under the limit. */
  private *solve(graph: Multigraph, context: Context): Call {
    this.nodes++;
    let bound: number;
    do {
      yield;
      while (!this.presolver.advance(graph)) yield;
      const room = this.limitOf(context) - graph.paid;
      if (!(room > 0)) return undefined;
      bound = this.bounds.compute(graph, room);
      if (bound >= room) return undefined;
    } while (bound === CHANGED || this.splitter.removeBridges(graph));

    const parts = this.splitter.components(graph);
    graph.clear();
    const bounds = parts.map((part) =>
      parts.length === 1 ? bound : this.bounds.compute(part, Infinity),
    );
    let weight = graph.paid;
    // A bound on the components that are still to be solved.
    let ahead = bounds.reduce((sum, each) => sum + each, 0);
    const set = graph.taken;
    for (let i = 0; i < parts.length; i++) {
      if (weight + ahead >= this.limitOf(context)) return undefined;
      ahead -= bounds[i];
      const last = i === parts.length - 1;
      const solution = yield this.branch(parts[i], bounds[i], {
        limit: context.limit - weight - ahead,
        outside: context.outside + weight + ahead,
        takenBefore:
          last && context.takenBefore ? { set, earlier: context.takenBefore } : undefined,
      });
      if (!solution) return undefined;
      weight += solution.weight;
      for (const v of solution.set) set.push(v);
    }
    if (parts.length === 0 && context.takenBefore)
      this.offer({ set, earlier: context.takenBefore });
    return { weight, set };
  }

  private *branch(graph: Multigraph, bound: number, context: Context): Call {
    const v = branchingVertex(graph);
    if (v < 0) {
      // Every vertex is kept. Presolve leaves such a graph only if some vertex is not a terminal.
      if (!isFeasible(graph.toGraph(), graph.problem, [])) return undefined;
      if (context.takenBefore) this.offer(context.takenBefore);
      return { weight: 0, set: [] };
    }
    // The second branch waits in memory during the first. On a large graph, keeping a hub usually
    // fails at once, so that branch goes first.
    const size = 16 * graph.n + graph.arcCount;
    const first = graph.copy();
    const [taking, keeping] = size > MAX_SIZE_TO_DELETE_FIRST ? [graph, first] : [first, graph];
    taking.take(v);
    keeping.keep(v);
    this.held += size;
    const best = yield this.solve(first, context);
    this.held -= size;
    first.clear();
    if (!best) return bound < this.limitOf(context) ? yield this.solve(graph, context) : undefined;
    const fraction = this.component.fractionOf(best.set);
    const rest = { ...context, limit: Math.min(context.limit, best.weight + Math.ceil(fraction)) };
    const second = bound < this.limitOf(rest) ? yield this.solve(graph, rest) : undefined;
    if (!second) return best;
    const excess = second.weight - best.weight + (this.component.fractionOf(second.set) - fraction);
    return excess < 0 ? second : best;
  }

  private offer(takenBefore: TakenList): void {
    const set: number[] = [];
    for (let step: TakenList | undefined = takenBefore; step; step = step.earlier) {
      for (const v of step.set) set.push(v);
    }
    this.component.offer(set);
  }
}

/** The deletable vertex with the most edges, where an edge to a kept vertex counts for more. */
function branchingVertex({ n, neighbours, weight, loops }: Multigraph): number {
  let best = -1;
  let bestScore = -1;
  for (let v = 0; v < n; v++) {
    if (weight[v] === Infinity) continue;
    const list = neighbours[v];
    let score = list.length + loops[v];
    for (let i = 0; i < list.length; i++) if (weight[list[i]] === Infinity) score += 1.5;
    if (score > bestScore) {
      best = v;
      bestScore = score;
    }
  }
  return best;
}
