import type { Budget } from '../../core/budget';
import { adjacencyOf } from '../../core/graph/adjacency';
import { edgeCount } from '../../core/graph/instance';
import { indices } from '../../core/graph/subgraph';
import { LoadBalance } from './load-balance';
import { demandOf, negligibleAt } from './orientation';
import type { Point, SearchGraph } from './point';

const [OPEN, INSIDE, OUTSIDE] = [0, 1, 2];

/**
 * Finds violated weak and strong density rows. The profit of S is the sum of 1 − x_u − x_v over its
 * edges, less the sum of 1 − x_u over its vertices. Weak density says that it is at most 0, and
 * strong density at most −1. The search branches on vertices, and is exponential at worst.
 *
 * Its bound is the roof dual (Hammer, Hansen and Simeone), by one flow. Node u says that vertex u is
 * inside, and node n + u that it is outside. A positive edge rewards two nodes that agree, and a
 * negative edge two that differ. The best set of nodes has at least twice the best profit, and some
 * best S follows it wherever it holds just one node of a vertex.
 */
export class DensityOracle {
  private readonly flow: LoadBalance;
  private readonly capacityWhenOpen: Float64Array;
  private readonly demands: Float64Array;
  private readonly side: Uint8Array;
  private readonly isHeld: Uint8Array;
  private readonly isDisputed: Uint8Array;
  private readonly scores: Float64Array;
  /** The vertices that are not open, in the order of the decisions, and `settled` before each. */
  private readonly decided: number[] = [];
  private readonly settledBefore: number[] = [];
  /** What must be added to the flow's excess to get twice the bound. */
  private settled = 0;
  private nodes = 0;
  private isStopped = false;

  constructor(
    private readonly graph: SearchGraph,
    private readonly point: Point,
    private readonly budget: Budget,
  ) {
    const { n, ends } = graph;
    const { values: x, one } = point;
    const capacity = new Float64Array(2 * n);
    this.demands = new Float64Array(edgeCount(graph));
    const [links, rewards]: number[][] = [[], []];
    const charge = (u: number, amount: number): void => {
      capacity[u] += amount;
      capacity[n + u] -= amount;
      this.settled -= amount;
    };
    for (let u = 0; u < n; u++) charge(u, one - x[u]);
    for (let edge = 0; edge < edgeCount(graph); edge++) {
      const [u, v] = [ends[2 * edge], ends[2 * edge + 1]];
      const demand = demandOf(graph, point, edge);
      this.demands[edge] = demand;
      if (u === v) {
        charge(u, -demand);
      } else if (demand > 0) {
        links.push(u, v, n + u, n + v);
        rewards.push(demand, demand);
        capacity[n + u] += demand;
        capacity[n + v] += demand;
        this.settled += demand;
      } else if (demand < 0) {
        links.push(u, n + v, n + u, v);
        rewards.push(-demand, -demand);
        capacity[u] -= demand;
        capacity[v] -= demand;
      }
    }
    const doubled = { n: 2 * n, ends: Int32Array.from(links) };
    const network = { ...doubled, ...adjacencyOf(doubled) };
    this.flow = new LoadBalance(network, (link) => rewards[link], capacity, negligibleAt(point));
    this.capacityWhenOpen = capacity.slice();
    this.side = new Uint8Array(n);
    this.isHeld = new Uint8Array(2 * n);
    this.isDisputed = new Uint8Array(n);
    this.scores = new Float64Array(n);
    // Within the unit cube, a vertex with x = 1 makes no row more violated.
    if (x.subarray(0, n).every((value) => value <= one)) {
      for (let u = 0; u < n; u++) if (x[u] === one) this.decide(u, OUTSIDE);
    }
  }

  /** A set that violates weak density, if there is one and the budget lasts. */
  weak(): number[] | undefined {
    return this.setAbove(this.point.tolerance);
  }

  /** A set that violates strong density. Each search is made to hold one edge, as a set needs one. */
  strong(): number[] | undefined {
    const { n, start, neighbour } = this.graph;
    const { side, decided } = this;
    const { values: x, one, tolerance } = this.point;
    const heavyFirst = (u: number, v: number): number => x[v] - x[u];
    const byWeight = indices(n).sort(heavyFirst);
    const isDone = new Uint8Array(n);
    const isWaiting = (u: number): boolean => side[u] === OPEN && !isDone[u];
    while (!this.shouldStop()) {
      const disputed = this.mostDisputed();
      const a = disputed >= 0 && isWaiting(disputed) ? disputed : byWeight.find(isWaiting);
      if (a === undefined) break;
      const depth = decided.length;
      this.decide(a, INSIDE);
      const { scores } = this;
      const others = [...new Set(neighbour.subarray(start[a], start[a + 1]))];
      for (const b of others.sort((u, v) => scores[v] - scores[u] || heavyFirst(u, v))) {
        if (side[b] === OUTSIDE) continue;
        const before = decided.length;
        if (b !== a) this.decide(b, INSIDE);
        const set = this.setAbove(tolerance - one);
        if (set) return set;
        this.undoTo(before);
        if (b !== a) this.decide(b, OUTSIDE);
      }
      this.undoTo(depth);
      isDone[a] = 1;
      // Above 1, a vertex adds to a set's profit even with no edge in it.
      if (x[a] <= one) this.decide(a, OUTSIDE);
    }
    return undefined;
  }

  /** Depth-first search for a set that follows the decisions so far and beats `threshold`. */
  private setAbove(threshold: number): number[] | undefined {
    const { decided, side } = this;
    const { n } = this.graph;
    const depth = decided.length;
    /** The places in `decided` of the branches whose second side is still to be searched. */
    const pending: number[] = [];
    let found: number[] | undefined;
    while (!found && !this.shouldStop()) {
      if (!this.flow.fitsExcept(2 * threshold - this.settled)) {
        this.follow(this.flow.balance().overloaded);
        const vertex = this.mostDisputed();
        if (vertex < 0) {
          // With no negative edge left the bound is exact, and the first nodes reach it.
          found = indices(n).filter((u) =>
            side[u] === OPEN ? this.isHeld[u] : side[u] === INSIDE,
          );
        } else {
          pending.push(decided.length);
          this.decide(vertex, INSIDE);
        }
        continue;
      }
      const place = pending.pop();
      if (place === undefined) break;
      const vertex = decided[place];
      this.undoTo(place);
      this.decide(vertex, OUTSIDE);
    }
    this.undoTo(depth);
    return found;
  }

  /** Decides each open vertex of which a best set of nodes holds just one. */
  private follow(nodes: readonly number[]): void {
    const { isHeld, side } = this;
    const { n } = this.graph;
    isHeld.fill(0);
    for (const node of nodes) isHeld[node] = 1;
    for (const node of nodes) {
      const u = node < n ? node : node - n;
      if (side[u] === OPEN && isHeld[u] !== isHeld[n + u])
        this.decide(u, isHeld[u] ? INSIDE : OUTSIDE);
    }
  }

  private shouldStop(): boolean {
    if (this.nodes++ % 16 === 0) this.isStopped ||= this.budget.shouldStop();
    return this.isStopped;
  }

  /** Of the ends of negative edges between open vertices, the one that matters most, or −1. */
  private mostDisputed(): number {
    const { demands, scores, isDisputed, side } = this;
    const { n, ends } = this.graph;
    scores.fill(0);
    isDisputed.fill(0);
    for (let edge = 0; edge < demands.length; edge++) {
      const u = ends[2 * edge];
      const v = ends[2 * edge + 1];
      if (side[u] !== OPEN || side[v] !== OPEN || u === v) continue;
      const weight = demands[edge] < 0 ? -2 * demands[edge] : demands[edge];
      scores[u] += weight;
      scores[v] += weight;
      if (demands[edge] < 0) isDisputed[u] = isDisputed[v] = 1;
    }
    let best = -1;
    for (let u = 0; u < n; u++)
      if (isDisputed[u] && (best < 0 || scores[u] > scores[best])) best = u;
    return best;
  }

  /** The node that holds is paid for now and is then free. The other can never be afforded. */
  private decide(vertex: number, side: number): void {
    const { capacity } = this.flow;
    const { n } = this.graph;
    const holds = side === INSIDE ? vertex : n + vertex;
    this.decided.push(vertex);
    this.settledBefore.push(this.settled);
    this.side[vertex] = side;
    this.settled -= capacity[holds];
    capacity[vertex] = capacity[n + vertex] = Infinity;
    capacity[holds] = 0;
  }

  private undoTo(depth: number): void {
    const { decided, settledBefore, capacityWhenOpen } = this;
    const { capacity } = this.flow;
    const { n } = this.graph;
    if (decided.length === depth) return;
    for (let place = depth; place < decided.length; place++) {
      const vertex = decided[place];
      this.side[vertex] = OPEN;
      capacity[vertex] = capacityWhenOpen[vertex];
      capacity[n + vertex] = capacityWhenOpen[n + vertex];
    }
    this.settled = settledBefore[depth];
    decided.length = settledBefore.length = depth;
  }
}
