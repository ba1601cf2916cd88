import type { Multigraph } from '../model/multigraph';

/** A cycle through a vertex with less than this share of its weight left adds too little. */
const MIN_RESIDUAL_SHARE = 0.02;
/** The search for cycles may read the graph this many times over. */
const MAX_GRAPH_SCANS = 10;
/** Short cycles go first, and those through kept vertices, which any number of cycles can share. */
const PASSES = [1, Infinity].flatMap((reach) =>
  [true, false].map((keptOnly) => ({ reach, keptOnly })),
);

/**
 * Bounds by packing: each clique or cycle is charged to the weights of its vertices, and what is
 * left of them stays in `residual` for another bound.
 */
export class PackingBound {
  readonly residual: Float64Array;
  /** Residuals are multiples of this, which makes all sums of them exact. */
  private readonly grain: number;
  private readonly edgesTo: Int32Array;
  /** The degree among the vertices that may still lie on a packed cycle; 0 for the others. */
  private readonly degree: Int32Array;
  private readonly parent: Int32Array;
  private readonly branch: Int32Array;
  private readonly queue: Int32Array;
  private reads = 0;

  /** For `graph` and all that is reduced from it. */
  constructor({ n, weight }: Multigraph) {
    const total = weight.reduce((sum, each) => (each < Infinity ? sum + each : sum), 0);
    this.grain = total < 2 ** 40 ? 2 ** -10 : 1;
    this.residual = new Float64Array(n);
    this.edgesTo = new Int32Array(n);
    this.degree = new Int32Array(n);
    this.parent = new Int32Array(n);
    this.branch = new Int32Array(n).fill(-1);
    this.queue = new Int32Array(n);
  }

  /** Starts from these weights, rounded down. Negative ones count as 0. */
  reset(graph: Multigraph, weight: ArrayLike<number>): void {
    for (let v = 0; v < graph.n; v++) {
      this.residual[v] = weight[v] > 0 ? Math.floor(weight[v] / this.grain) * this.grain : 0;
    }
  }

  /** Greedy cliques of terminals, of which two vertices can stay (three in pfds), and double edges. */
  packCliques(graph: Multigraph): number {
    const { neighbours, terminal } = graph;
    const { residual, edgesTo } = this;
    const staying = 2 + graph.cyclesAllowed;
    const usable = (v: number): boolean => residual[v] > 0 && terminal[v];
    const order: number[] = [];
    for (let v = 0; v < graph.n; v++) if (graph.alive[v] && terminal[v]) order.push(v);
    order.sort((a, b) => neighbours[a].length - neighbours[b].length);
    let bound = 0;
    for (const v of order) {
      if (residual[v] === 0) continue;
      let candidates: number[] = [];
      // A neighbour with so many edges to v that the two cannot both stay.
      let twin = -1;
      for (const u of neighbours[v]) {
        // A hub is worth more to the degree bound, and slow to read.
        if (!usable(u) || neighbours[u].length > 8 * neighbours[v].length + 32) continue;
        edgesTo[u]++;
        if (edgesTo[u] === 1) candidates.push(u);
        else if (edgesTo[u] >= staying) {
          if (twin < 0 || neighbours[u].length < neighbours[twin].length) twin = u;
        }
      }
      for (const u of candidates) edgesTo[u] = 0;
      const clique = [v];
      while (candidates.length > 0) {
        const u = this.bestConnected(graph, candidates);
        clique.push(u);
        for (const w of neighbours[u]) edgesTo[w] = 1;
        candidates = candidates.filter((w) => edgesTo[w] === 1);
        for (const w of neighbours[u]) edgesTo[w] = 0;
      }
      if (twin >= 0 && clique.length <= 2 * staying) bound += this.charge([v, twin], 1);
      else if (clique.length > staying) bound += this.charge(clique, clique.length - staying);
    }
    return bound;
  }

  /** Shortest cycles through each terminal in turn, until they reach `enough`. Not for pfds. */
  packCycles(graph: Multigraph, enough = Infinity): number {
    const { n, neighbours, terminal, weight } = graph;
    const { residual, degree } = this;
    const isSpent = (v: number): boolean => residual[v] < MIN_RESIDUAL_SHARE * weight[v];
    for (let v = 0; v < n; v++) degree[v] = neighbours[v].length;
    for (let v = 0; v < n; v++) if (degree[v] === 1 || isSpent(v)) this.peel(graph, v);
    let bound = 0;
    this.reads = 0;
    const maxReads = MAX_GRAPH_SCANS * (n + graph.arcCount);
    for (const pass of PASSES) {
      for (let v = 0; v < n && this.reads < maxReads; v++) {
        if (!terminal[v] || (pass.keptOnly && weight[v] < Infinity)) continue;
        while (degree[v] > 0 && this.reads < maxReads) {
          const cycle = this.shortestCycle(graph, v, pass.reach);
          if (!cycle) {
            if (pass.reach === Infinity) this.peel(graph, v);
            break;
          }
          bound += this.charge(cycle, 1);
          if (bound >= enough) return bound;
          for (const u of cycle) if (isSpent(u)) this.peel(graph, u);
        }
      }
    }
    return bound;
  }

  /**
   * The terminals that must be taken: if one stayed, the cycles through it would raise the bound by
   * more than `slack`. A negative `reducedCost` is a part of that rise that is already known.
   */
  forcedTerminals(graph: Multigraph, reducedCost: Float64Array, slack: number): number[] {
    const { n, neighbours, terminal, weight } = graph;
    const { residual, degree } = this;
    const unspent = (v: number): number => Number(residual[v] >= MIN_RESIDUAL_SHARE * weight[v]);
    for (let v = 0; v < n; v++) degree[v] = unspent(v);
    const forced: number[] = [];
    this.reads = 0;
    const allowance = n + graph.arcCount;
    const candidates: { v: number; needed: number; promise: number }[] = [];
    for (let v = 0; v < n; v++) {
      if (weight[v] === Infinity || !terminal[v]) continue;
      const needed = slack + Math.min(0, reducedCost[v]);
      let most = 0;
      for (const u of neighbours[v]) most += Math.min(residual[u], 2 * slack) / 2;
      if (most > 1.5 * needed) candidates.push({ v, needed, promise: most - needed });
    }
    for (const { v, needed } of candidates.sort((a, b) => b.promise - a.promise)) {
      if (this.reads > allowance * (1 + forced.length)) break;
      let missing = needed;
      const charged: { path: number[]; amount: number }[] = [];
      const lastRead = this.reads + MAX_GRAPH_SCANS * allowance;
      while (missing >= 0 && this.reads < lastRead) {
        const path = this.shortestCycle(graph, v, Infinity)?.slice(1);
        if (!path) break;
        const amount = this.charge(path, 1);
        missing -= amount;
        if (amount < Infinity) charged.push({ path, amount });
        for (const u of path) degree[u] = unspent(u);
      }
      if (missing < 0) forced.push(v);
      // These charges hold only if v stays, so undo them.
      for (const { path, amount } of charged) {
        for (const u of path) {
          residual[u] += amount;
          degree[u] = 1;
        }
      }
    }
    return forced;
  }

  /** Takes v out of the search for cycles, and then each vertex that has one edge left. */
  private peel({ neighbours }: Multigraph, v: number): void {
    const { degree, queue } = this;
    if (degree[v] === 0) return;
    degree[v] = 0;
    queue[0] = v;
    for (let size = 1; size > 0;) {
      const list = neighbours[queue[--size]];
      for (let i = 0; i < list.length; i++) {
        const u = list[i];
        if (degree[u] === 0) continue;
        degree[u]--;
        if (degree[u] > 1) continue;
        degree[u] = 0;
        queue[size++] = u;
      }
    }
  }

  /** Subtracts the smallest residual from all the vertices, and returns the gain in the bound. */
  private charge(vertices: readonly number[], deletions: number): number {
    let amount = Infinity;
    for (const v of vertices) amount = Math.min(amount, this.residual[v]);
    if (amount < Infinity) for (const v of vertices) this.residual[v] -= amount;
    return amount * deletions;
  }

  private bestConnected({ neighbours }: Multigraph, candidates: readonly number[]): number {
    const { edgesTo } = this;
    if (candidates.length === 1 || candidates.length > 48) return candidates[0];
    for (const u of candidates) edgesTo[u] = 1;
    let best = -1;
    let bestScore = -Infinity;
    for (const u of candidates) {
      let score = 1 / neighbours[u].length;
      for (const w of neighbours[u]) score += edgesTo[w];
      if (score > bestScore) {
        best = u;
        bestScore = score;
      }
    }
    for (const u of candidates) edgesTo[u] = 0;
    return best;
  }

  /** Breadth first from the root, at most `reach` deep, until two of its branches meet. */
  private shortestCycle(
    { neighbours }: Multigraph,
    root: number,
    reach: number,
  ): number[] | undefined {
    const { degree, parent, branch, queue } = this;
    let size = 0;
    let cycle: number[] | undefined;
    for (const u of neighbours[root]) {
      if (degree[u] === 0) continue;
      if (branch[u] >= 0) cycle = [root, u];
      else {
        branch[u] = u;
        parent[u] = root;
        queue[size++] = u;
      }
    }
    const branches = size;
    this.reads += neighbours[root].length;
    for (let head = 0, depth = 1, levelEnd = size; head < size && branches > 1 && !cycle; head++) {
      if (head === levelEnd) {
        depth++;
        if (depth > reach) break;
        levelEnd = size;
      }
      const v = queue[head];
      this.reads += neighbours[v].length;
      for (const u of neighbours[v]) {
        if (u === root || degree[u] === 0 || branch[u] === branch[v]) continue;
        if (branch[u] < 0) {
          branch[u] = branch[v];
          parent[u] = v;
          queue[size++] = u;
          continue;
        }
        cycle = [root];
        for (const end of [u, v]) for (let w = end; w !== root; w = parent[w]) cycle.push(w);
        break;
      }
    }
    for (let i = 0; i < size; i++) branch[queue[i]] = -1;
    return cycle;
  }
}
