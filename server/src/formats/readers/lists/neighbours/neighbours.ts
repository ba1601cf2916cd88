import { PairTable } from '../../../../core/graph/pair-table';
import { GraphBuilder } from '../../../builder';
import type { ParsedGraph, ParseOptions } from '../../../input';

export const LISTS_TITLE = 'adjacency lists';
export const LISTS_CHOICE = { format: 'adjlist' };

/** Each vertex with the neighbours that it lists. Adjacency lists and matrices all come to this. */
export class NeighbourLists {
  readonly builder = new GraphBuilder();
  /** How often each vertex started a list. */
  private readonly lists: number[] = [];
  /** For each entry: the vertex, its neighbour, and the line. */
  private readonly entries: number[] = [];
  private found?: Symmetry;

  /** Starts the list of a vertex, and gives the vertex. */
  open(name: string, line?: number): number {
    const vertex = this.builder.vertex(name, line);
    this.lists[vertex] = (this.lists[vertex] ?? 0) + 1;
    return vertex;
  }

  add(vertex: number, neighbour: number, line?: number): void {
    this.entries.push(vertex, neighbour, line ?? 0);
  }

  list(name: string, neighbours: readonly string[], line?: number): void {
    const vertex = this.open(name, line);
    for (const neighbour of neighbours)
      this.add(vertex, this.builder.vertex(neighbour, line), line);
  }

  /** Whether every vertex has exactly one list. */
  get isClosed(): boolean {
    return this.builder.names.every((_, vertex) => this.lists[vertex] === 1);
  }

  /** Whether some vertex has a list, and is in another. */
  get isJoined(): boolean {
    return this.entries.some((vertex, at) => at % 3 === 1 && this.lists[vertex] > 0);
  }

  /** Ask only once all lists are complete. */
  get symmetry(): Symmetry {
    return (this.found ??= symmetryOf(this.entries));
  }

  /** An edge that both ends list is one edge. If only some are listed so, the lists are of arcs. */
  finish(options: ParseOptions, readAs: string, isDirected = false, parallel = false): ParsedGraph {
    const { builder, entries, symmetry } = this;
    if (isDirected || symmetry.kind === 'mixed') builder.noteDirected(symmetry.line);
    for (let at = 0; at < entries.length; at += 3) {
      const [u, v] = [entries[at], entries[at + 1]];
      if (isDirected || symmetry.kind !== 'both ways' || u <= v)
        builder.edge(u, v, entries[at + 2]);
    }
    return { ...builder.finish(options, parallel), readAs };
  }
}

export interface Symmetry {
  readonly kind: 'both ways' | 'one way' | 'mixed';
  /** The first entry that has no opposite. */
  readonly line?: number;
  readonly loops: number;
  /** Entries that the same list has twice. */
  readonly repeats: number;
}

function symmetryOf(entries: readonly number[]): Symmetry {
  const [upwards, downwards] = [0, 1].map(() => new PairTable(entries.length / 3));
  let [loops, repeats, returned] = [0, 0, 0];
  for (let at = 0; at < entries.length; at += 3) {
    const [u, v] = [entries[at], entries[at + 1]];
    const table = u < v ? upwards : downwards;
    const count = table.get(u, v);
    table.set(u, v, count + 1);
    if (count > 0) repeats++;
    if (u === v) loops++;
  }
  let unreturned: number | undefined;
  for (let at = 0; at < entries.length; at += 3) {
    const [u, v] = [entries[at], entries[at + 1]];
    if (u === v) continue;
    const [up, down] = [upwards.get(u, v), downwards.get(u, v)];
    if (up > 0 && down > 0) returned++;
    if (up !== down) unreturned ??= at;
  }
  const kind = returned === 0 ? 'one way' : unreturned === undefined ? 'both ways' : 'mixed';
  const line = unreturned === undefined ? undefined : entries[unreturned + 2] || undefined;
  return { kind, line, loops, repeats };
}
