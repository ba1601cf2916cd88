import { adjacencyOf, type Adjacency } from '../../../../core/graph/adjacency';
import type { Component } from '../../model/component';

export const ROOT = -1;
export const DELETED = -2;

/** A vertex that keeps failing to come back is passed over, up to this many times in a row. */
const MAX_REST = 30;

/** What stays of a graph while annealing changes the set. Each vertex that stays has a parent. */
export abstract class Remainder {
  readonly deleted: number[] = [];
  weight = 0;
  /** Arcs and tree edges looked at so far. */
  steps = 0;
  protected readonly arcs: Adjacency;
  protected readonly cost: Float64Array;
  protected readonly loops: readonly number[];
  protected readonly parent: Int32Array;
  private readonly failures: Uint8Array;
  private readonly rest: Uint8Array;

  constructor(
    { graph, multigraph }: Component,
    protected readonly random: () => number,
  ) {
    this.arcs = adjacencyOf(graph);
    this.cost = graph.cost;
    this.loops = multigraph.loops;
    this.parent = new Int32Array(graph.n);
    this.failures = new Uint8Array(graph.n);
    this.rest = new Uint8Array(graph.n);
  }

  /** Tries to put back a random deleted vertex. A higher temperature accepts a greater loss. */
  move(temperature: number): void {
    const { deleted, cost, failures, rest } = this;
    const place = Math.floor(this.random() * deleted.length);
    const v = deleted[place];
    this.steps++;
    if (rest[v] > 0) {
      rest[v]--;
      return;
    }
    const acceptedLoss = -temperature * Math.log(1 - this.random());
    if (!this.insert(v, cost[v] + acceptedLoss)) {
      failures[v] = Math.min(failures[v] + 1, 2 * MAX_REST);
      rest[v] = failures[v] >> 1;
      return;
    }
    failures[v] = 0;
    deleted[place] = deleted[deleted.length - 1];
    deleted.pop();
    this.weight -= cost[v];
  }

  /** Adds v, if deleting at most `allowance` of weight breaks the cycles that it closes. */
  protected abstract insert(v: number, allowance: number): boolean;

  protected markDeleted(v: number): void {
    this.parent[v] = DELETED;
    this.deleted.push(v);
    this.weight += this.cost[v];
  }

  /** Makes `from` the root of its tree, and hangs it below v. */
  protected hang(from: number, v: number): void {
    for (let at = from, above = v; at !== ROOT;) {
      const next = this.parent[at];
      this.parent[at] = above;
      above = at;
      at = next;
    }
  }
}
