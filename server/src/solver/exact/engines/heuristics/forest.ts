import type { Component } from '../../model/component';
import type { Multigraph } from '../../model/multigraph';
import { DELETED, Remainder, ROOT } from './remainder';

const UNSET = -3;
const CHANCE_OF_MEETING_POINT = 0.6;

/**
 * What stays of a graph, with each edge owned by one end: `parent` points along the edge a vertex
 * owns. A forest has a root in each tree; in pfds a component may close into one cycle instead.
 */
export class Forest extends Remainder {
  private readonly cyclesAllowed: number;
  /** The walk that passed each vertex, or its negative if the current move deletes the vertex. */
  private readonly walkAt: Float64Array;
  private readonly walkStart: Int32Array;
  private readonly path: Int32Array;
  private readonly evicted: Int32Array;
  private walks = 0;

  constructor(component: Component, random: () => number) {
    super(component, random);
    const { graph, multigraph, best } = component;
    this.cyclesAllowed = multigraph.cyclesAllowed;
    this.walkAt = new Float64Array(graph.n);
    this.walkStart = new Int32Array(graph.n);
    this.path = new Int32Array(graph.n + 1);
    this.evicted = new Int32Array(graph.n);
    this.startFrom(multigraph, best);
  }

  /** Starts from a feasible set: peels the leaves of what stays, which leaves only cycles. */
  private startFrom({ neighbours }: Multigraph, set: readonly number[]): void {
    const { parent, loops } = this;
    parent.fill(UNSET);
    for (const v of set) this.markDeleted(v);
    const open = (u: number): boolean => parent[u] === UNSET;
    const degree = neighbours.map((list, v) => list.filter(open).length + 2 * loops[v]);
    const leaves = Array.from(parent.keys()).filter((v) => open(v) && degree[v] <= 1);
    for (const v of leaves) {
      parent[v] = neighbours[v].find(open) ?? ROOT;
      if (parent[v] === ROOT) continue;
      degree[parent[v]]--;
      if (degree[parent[v]] === 1) leaves.push(parent[v]);
    }
    for (let first = 0; first < parent.length; first++) {
      for (let v = first; open(v); v = parent[v]) parent[v] = neighbours[v].find(open) ?? first;
    }
  }

  protected insert(v: number, allowance: number): boolean {
    const { parent, walkAt, walkStart, path, evicted, cost } = this;
    const { start, neighbour } = this.arcs;
    this.steps++;
    const lastStep = this.steps + 20 * parent.length;
    if (this.loops[v] > this.cyclesAllowed) return false;
    const first = this.walks + 1;
    const degree = start[v + 1] - start[v];
    // If a cycle is allowed, v may close one by owning an edge.
    let canOwn = this.cyclesAllowed > this.loops[v];
    let ownedArc = -1;
    let evictions = 0;
    let arc = start[v] + Math.floor(this.random() * degree);
    for (let i = 0; i < degree; i++) {
      arc++;
      if (arc === start[v + 1]) arc = start[v];
      const from = neighbour[arc];
      if (parent[from] === DELETED) continue;
      // Walk to the root. Meeting an earlier walk, or this one, means a cycle.
      const walk = ++this.walks;
      let length = 0;
      let at = from;
      for (; at !== ROOT && Math.abs(walkAt[at]) < first; at = parent[at]) {
        walkAt[at] = walk;
        walkStart[at] = from;
        path[length++] = at;
      }
      this.steps += length + 1;
      // A hub beside a long path would walk it again for each of its edges.
      if (this.steps > lastStep) return false;
      if (at === ROOT || walkAt[at] < 0) continue;
      if (canOwn) {
        canOwn = false;
        ownedArc = arc;
        continue;
      }
      path[length++] = at;
      if (this.cyclesAllowed === 0) {
        // The side of the cycle that the earlier walk took serves as well.
        for (let u = walkStart[at]; u !== at; u = parent[u]) path[length++] = u;
      }
      const victim = this.chooseVictim(length, at, allowance);
      if (victim < 0) return false;
      allowance -= cost[victim];
      evicted[evictions++] = victim;
      this.cut(victim, at, from, walk);
    }

    for (let i = 0; i < evictions; i++) this.evict(evicted[i]);
    for (arc = start[v]; arc < start[v + 1]; arc++) {
      if (arc !== ownedArc && parent[neighbour[arc]] !== DELETED) this.hang(neighbour[arc], v);
    }
    if (this.loops[v] > 0) parent[v] = v;
    else if (ownedArc < 0 || parent[neighbour[ownedArc]] === DELETED) parent[v] = ROOT;
    else parent[v] = neighbour[ownedArc];
    return true;
  }

  /** An affordable vertex of `path`. The meeting point is favoured: it may break later cycles too. */
  private chooseVictim(length: number, meeting: number, allowance: number): number {
    const { path, cost } = this;
    if (cost[meeting] <= allowance && this.random() < CHANCE_OF_MEETING_POINT) return meeting;
    const offset = Math.floor(this.random() * length);
    for (let i = 0; i < length; i++) {
      const u = path[(offset + i) % length];
      if (cost[u] <= allowance) return u;
    }
    return -1;
  }

  /** Marks the victim, and frees the vertices above it that no walk reaches any more. */
  private cut(victim: number, meeting: number, from: number, walk: number): void {
    const { parent, walkAt, walkStart } = this;
    const cutWalk = walkAt[victim];
    walkAt[victim] = -walk;
    if (this.cyclesAllowed > 0) return;
    let inherited = false;
    for (let u = parent[victim]; u !== ROOT && walkAt[u] === cutWalk; u = parent[u]) {
      inherited ||= u === meeting;
      walkAt[u] = inherited ? walk : 0;
      walkStart[u] = from;
    }
  }

  private evict(v: number): void {
    const { start, neighbour } = this.arcs;
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      if (this.parent[neighbour[arc]] === v) this.parent[neighbour[arc]] = ROOT;
    }
    this.markDeleted(v);
  }
}
