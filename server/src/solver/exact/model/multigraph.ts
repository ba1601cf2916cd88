import type { Graph } from '../../../core/graph/instance';
import { cyclesAllowed, hasTerminals, type Problem } from '../../../core/problems';

/** A vertex with more edges than this is a hub. */
const MAX_ORDINARY_DEGREE = 24;

/** The simplest problem that is the same as each problem when every vertex is a terminal. */
const WITH_ONLY_TERMINALS: Readonly<Record<Problem, Problem>> = {
  fvs: 'fvs',
  pfds: 'pfds',
  sfvs: 'fvs',
};

/**
 * The graph that presolve and branching change. A vertex is taken (into the set), kept (never to be
 * taken) or undecided. Weights are integers, or `Infinity` for a kept vertex. In a problem without
 * terminals, every vertex counts as a terminal.
 */
export class Multigraph {
  /** A neighbour is listed once for each edge to it. Loops are counted apart, at terminals only. */
  readonly neighbours: number[][] = [];
  readonly loops: number[] = [];
  readonly weight: number[] = [];
  readonly terminal: boolean[] = [];
  readonly alive: boolean[] = [];
  /** The number that each vertex has in `taken`. It stays the same when vertices are renumbered. */
  readonly label: number[] = [];
  readonly taken: number[] = [];
  /** The weight of `taken`; `Infinity` once the decisions so far contradict each other. */
  paid = 0;
  /** Vertices at which a presolve rule may now apply. */
  private readonly pending: number[] = [];
  /** Hubs wait for the rest, as each visit reads all their edges. */
  private readonly pendingHubs: number[] = [];
  private readonly isPending: boolean[] = [];

  /** How many cycles each component may keep. */
  readonly cyclesAllowed: number;

  private constructor(private readonly originalProblem: Problem) {
    this.cyclesAllowed = cyclesAllowed(originalProblem);
  }

  static from(graph: Graph, problem: Problem, weight: ArrayLike<number>): Multigraph {
    const result = new Multigraph(problem);
    const allAreTerminals = !hasTerminals(problem);
    for (let v = 0; v < graph.n; v++) {
      result.addVertex([], 0, weight[v], allAreTerminals || graph.terminal[v] === 1, v);
    }
    for (let i = 0; i < graph.ends.length; i += 2) result.link(graph.ends[i], graph.ends[i + 1]);
    for (let v = 0; v < graph.n; v++) result.touch(v);
    return result;
  }

  /** Counts removed vertices too. */
  get n(): number {
    return this.neighbours.length;
  }

  get arcCount(): number {
    return this.neighbours.reduce((sum, list) => sum + list.length, 0);
  }

  /** The problem that is left. It may be simpler than the original, so more engines can serve it. */
  get problem(): Problem {
    const simpler = WITH_ONLY_TERMINALS[this.originalProblem];
    if (simpler === this.originalProblem) return simpler;
    const onlyTerminals = this.terminal.every((terminal, v) => terminal || !this.alive[v]);
    return onlyTerminals ? simpler : this.originalProblem;
  }

  edgesBetween(u: number, v: number): number {
    const fromU = this.neighbours[u].length < this.neighbours[v].length;
    const list = this.neighbours[fromU ? u : v];
    const other = fromU ? v : u;
    let count = 0;
    for (let i = 0; i < list.length; i++) if (list[i] === other) count++;
    return count;
  }

  toGraph(): Graph {
    const ends: number[] = [];
    this.neighbours.forEach((list, v) => {
      for (const u of list) if (v < u) ends.push(v, u);
      for (let i = 0; i < this.loops[v]; i++) ends.push(v, v);
    });
    return {
      n: this.n,
      ends: Int32Array.from(ends),
      cost: Float64Array.from(this.weight),
      terminal: Uint8Array.from(this.terminal, Number),
    };
  }

  /** The same vertices and edges, with nothing taken or pending. */
  copy(): Multigraph {
    const result = new Multigraph(this.originalProblem);
    for (let v = 0; v < this.n; v++) {
      const list = this.neighbours[v].slice();
      result.addVertex(list, this.loops[v], this.weight[v], this.terminal[v], this.label[v]);
      result.alive[v] = this.alive[v];
    }
    return result;
  }

  /** A copy of whole components, in which v becomes `position[v]`, its place in `vertices`. */
  extract(vertices: readonly number[], position: ArrayLike<number>): Multigraph {
    const result = new Multigraph(this.originalProblem);
    for (const v of vertices) {
      const list = this.neighbours[v].slice();
      for (let i = 0; i < list.length; i++) list[i] = position[list[i]];
      result.addVertex(list, this.loops[v], this.weight[v], this.terminal[v], this.label[v]);
    }
    return result;
  }

  /** Frees the memory of all but `taken`. */
  clear(): void {
    this.neighbours.length = 0;
    this.loops.length = 0;
    this.weight.length = 0;
    this.label.length = 0;
    this.terminal.length = 0;
    this.alive.length = 0;
    this.isPending.length = 0;
  }

  link(u: number, v: number): void {
    if (u !== v) {
      this.neighbours[u].push(v);
      this.neighbours[v].push(u);
    } else if (this.terminal[u]) this.loops[u]++;
    this.touch(u);
    this.touch(v);
  }

  unlink(u: number, v: number): void {
    this.dropArc(u, v);
    this.dropArc(v, u);
  }

  /** Removes v without paying for it, and returns the neighbours it had. */
  remove(v: number): number[] {
    const list = this.neighbours[v];
    for (const u of list) this.dropArc(u, v);
    this.neighbours[v] = [];
    this.loops[v] = 0;
    this.alive[v] = false;
    return list;
  }

  take(v: number): void {
    this.paid += this.weight[v];
    this.taken.push(this.label[v]);
    this.remove(v);
  }

  keep(v: number): void {
    this.weight[v] = Infinity;
    this.touch(v);
  }

  /** Asks presolve to look at v again. */
  touch(v: number): void {
    if (this.isPending[v]) return;
    this.isPending[v] = true;
    const isHub = this.neighbours[v].length > MAX_ORDINARY_DEGREE;
    if (isHub) this.pendingHubs.push(v);
    else this.pending.push(v);
  }

  nextPending(): number | undefined {
    const v = this.pending.pop() ?? this.pendingHubs.pop();
    if (v !== undefined) this.isPending[v] = false;
    return v;
  }

  private dropArc(from: number, to: number): void {
    const list = this.neighbours[from];
    let i = list.length - 1;
    while (list[i] !== to) i--;
    list[i] = list[list.length - 1];
    list.pop();
    this.touch(from);
  }

  private addVertex(
    neighbours: number[],
    loops: number,
    weight: number,
    terminal: boolean,
    label: number,
  ): void {
    this.neighbours.push(neighbours);
    this.loops.push(loops);
    this.weight.push(weight);
    this.terminal.push(terminal);
    this.label.push(label);
    this.alive.push(true);
    this.isPending.push(false);
  }
}
