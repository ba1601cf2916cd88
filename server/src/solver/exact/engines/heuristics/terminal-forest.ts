import type { Component } from '../../model/component';
import { DELETED, Remainder, ROOT } from './remainder';

const NO_CYCLE = -1;
const TOO_DEAR = -2;

/**
 * What stays in sfvs, as a spanning forest. Every edge at a terminal is a bridge, so an edge outside
 * the forest joins two vertices whose path in the forest has no terminal.
 */
export class TerminalForest extends Remainder {
  private readonly terminal: readonly boolean[];
  /** The last walk or search that passed each vertex. */
  private readonly visit: Float64Array;
  private visits = 0;
  /** Where that walk began, and whether it had met a terminal by then. */
  private readonly walkStart: Int32Array;
  private readonly afterTerminal: Uint8Array;

  constructor(component: Component, random: () => number) {
    super(component, random);
    const { n } = component.graph;
    this.terminal = component.multigraph.terminal;
    this.visit = new Float64Array(n);
    this.walkStart = new Int32Array(n);
    this.afterTerminal = new Uint8Array(n);
    this.startFrom(component.best);
  }

  /** Breadth first, which keeps the walks to the root short. */
  private startFrom(set: readonly number[]): void {
    const { parent } = this;
    const { start, neighbour } = this.arcs;
    parent.fill(ROOT);
    for (const v of set) this.markDeleted(v);
    const reached = Uint8Array.from(parent, (above) => Number(above === DELETED));
    for (let root = 0; root < parent.length; root++) {
      if (reached[root]) continue;
      reached[root] = 1;
      const queue = [root];
      for (const v of queue) {
        for (let arc = start[v]; arc < start[v + 1]; arc++) {
          const u = neighbour[arc];
          if (reached[u]) continue;
          reached[u] = 1;
          parent[u] = v;
          queue.push(u);
        }
      }
    }
  }

  protected insert(v: number, allowance: number): boolean {
    if (this.loops[v] > 0) return false;
    const evicted: number[] = [];
    let victim = this.victimFor(v, allowance);
    for (; victim >= 0; victim = this.victimFor(v, allowance)) {
      allowance -= this.cost[victim];
      evicted.push(victim);
      this.detach(victim);
    }
    if (victim === TOO_DEAR) {
      for (const u of evicted) this.attach(u);
      return false;
    }
    for (const u of evicted) this.markDeleted(u);
    this.attach(v);
    return true;
  }

  /** An affordable vertex that breaks one forbidden cycle through v, or why there is none. */
  private victimFor(v: number, allowance: number): number {
    const { parent, visit, walkStart, afterTerminal, terminal } = this;
    const { start, neighbour } = this.arcs;
    const mark = ++this.visits;
    const degree = start[v + 1] - start[v];
    const offset = Math.floor(this.random() * degree);
    for (let i = 0; i < degree; i++) {
      const from = neighbour[start[v] + ((offset + i) % degree)];
      this.steps++;
      if (parent[from] === DELETED) continue;
      let metTerminal = terminal[v];
      let at = from;
      for (; at !== ROOT && visit[at] !== mark; at = parent[at]) {
        metTerminal ||= terminal[at];
        visit[at] = mark;
        walkStart[at] = from;
        afterTerminal[at] = Number(metTerminal);
        this.steps++;
      }
      if (at === ROOT || !(metTerminal || afterTerminal[at])) continue;
      return this.chooseVictim(from, at, allowance);
    }
    return NO_CYCLE;
  }

  /** Only the ends of a bridge are sure to break the cycle, and the two ends of its path. */
  private chooseVictim(from: number, meeting: number, allowance: number): number {
    const { parent, terminal, cost } = this;
    let victim = TOO_DEAR;
    let count = 0;
    const consider = (u: number): void => {
      if (cost[u] <= allowance && this.random() * ++count < 1) victim = u;
    };
    for (const end of [from, this.walkStart[meeting]]) {
      consider(end);
      for (let u = end; u !== meeting; u = parent[u]) {
        if (!terminal[u] && !terminal[parent[u]]) continue;
        consider(u);
        consider(parent[u]);
      }
    }
    return victim;
  }

  /** Adds a vertex that closes no forbidden cycle. The trees that it joins hang below it. */
  private attach(v: number): void {
    const { parent, visit } = this;
    const { start, neighbour } = this.arcs;
    const mark = ++this.visits;
    let above = ROOT;
    parent[v] = ROOT;
    visit[v] = mark;
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      const from = neighbour[arc];
      if (parent[from] === DELETED) continue;
      let at = from;
      for (; at !== ROOT && visit[at] !== mark; at = parent[at]) {
        visit[at] = mark;
        this.steps++;
      }
      if (at !== ROOT) continue;
      if (above === ROOT) above = from;
      else this.hang(from, v);
    }
    parent[v] = above;
  }

  private detach(v: number): void {
    const { parent, terminal } = this;
    const { start, neighbour } = this.arcs;
    const orphans: number[] = [];
    parent[v] = DELETED;
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      const u = neighbour[arc];
      if (parent[u] !== v) continue;
      parent[u] = ROOT;
      if (!terminal[u] && !terminal[v]) orphans.push(u);
    }
    for (const orphan of orphans) this.reconnect(orphan);
  }

  /** Hangs a tree that has lost its parent on another edge, if one leaves it. */
  private reconnect(root: number): void {
    const { parent, terminal, visit } = this;
    const { start, neighbour } = this.arcs;
    const inside = ++this.visits;
    const queue = [root];
    visit[root] = inside;
    for (const v of queue) {
      for (let arc = start[v]; arc < start[v + 1]; arc++) {
        const u = neighbour[arc];
        this.steps++;
        if (parent[u] === DELETED || terminal[u] || visit[u] === inside) continue;
        let at = u;
        for (; at !== ROOT && visit[at] !== inside; at = parent[at]) this.steps++;
        if (at === ROOT) return this.hang(v, u);
        visit[u] = inside;
        queue.push(u);
      }
    }
  }
}
