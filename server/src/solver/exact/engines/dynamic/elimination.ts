import FlatQueue from 'flatqueue';
import type { Multigraph } from '../../model/multigraph';
import type { Work } from '../../model/work';

/** An order in which to eliminate the vertices, which stands for a tree decomposition. */
export interface Elimination {
  readonly order: readonly number[];
  /** The most neighbours that a vertex has when its turn comes. */
  readonly width: number;
  /** A rough count of table entries, for comparing orders. */
  readonly effort: number;
}

/** How much a table grows with each vertex of its scope, as seen on sparse graphs. */
const GROWTH = 2.6;
const JOIN_GROWTH = 1.4;

/**
 * A greedy order with random ties: fewest new edges first or, with `sweep`, along one advancing
 * front, which suits grids. Undefined if it needs more than `maxWidth` or `maxEffort`.
 */
export function* eliminate(
  graph: Multigraph,
  limits: { readonly maxWidth: number; readonly maxEffort: number },
  sweep: boolean,
  random: () => number,
): Work<Elimination | undefined> {
  const adjacent: Set<number>[] = [];
  const waiting: { size: number; open: boolean }[][] = [];
  const keys = new Float64Array(graph.n);
  /** When each vertex joined the front. The oldest goes first, which keeps the front straight. */
  const onFront = new Int32Array(graph.n);
  const queue = new FlatQueue<number>();
  const noise = 1 + 3 * random() ** 2;
  const degreeShare = random();

  const enqueue = (v: number): void => {
    const { size } = adjacent[v];
    keys[v] = NaN;
    if (size > limits.maxWidth) return;
    if (sweep) keys[v] = size + (onFront[v] ? onFront[v] / graph.n : limits.maxWidth + random());
    else keys[v] = missingEdges(adjacent, v) - degreeShare * size + noise * random();
    queue.push(v, keys[v]);
  };

  for (let v = 0; v < graph.n; v++) {
    waiting.push([]);
    adjacent.push(new Set(graph.neighbours[v]));
    if (v % 1024 === 0) yield;
  }
  for (let v = 0; v < graph.n; v++) {
    enqueue(v);
    if (v % 256 === 0) yield;
  }
  const order: number[] = [];
  let width = 0;
  let effort = 0;
  for (let key = queue.peekValue(); key !== undefined; key = queue.peekValue()) {
    const v = queue.pop() ?? 0;
    // The queue cannot change a key, so it holds old copies. NaN matches none of them.
    if (key !== keys[v]) continue;
    keys[v] = NaN;
    order.push(v);
    const around = [...adjacent[v]];
    width = Math.max(width, around.length);
    // The tables that wait for v are joined, and the second largest decides the cost.
    const [, second = 0] = waiting[v]
      .filter((each) => each.open)
      .map((each) => each.size)
      .sort((a, b) => b - a);
    for (const each of waiting[v]) each.open = false;
    const table = { size: around.length, open: true };
    for (const a of around) waiting[a].push(table);
    effort += GROWTH ** around.length * JOIN_GROWTH ** second;
    if (effort > limits.maxEffort) return undefined;
    const affected = new Set(around);
    for (const a of around) {
      adjacent[a].delete(v);
      onFront[a] ||= order.length;
    }
    for (const a of around) {
      for (const b of around) {
        if (a >= b || adjacent[a].has(b)) continue;
        const [few, many] = adjacent[a].size < adjacent[b].size ? [a, b] : [b, a];
        if (!sweep) for (const w of adjacent[few]) if (adjacent[many].has(w)) affected.add(w);
        adjacent[a].add(b);
        adjacent[b].add(a);
      }
    }
    affected.forEach(enqueue);
    yield;
  }
  return order.length === graph.n ? { order, width, effort } : undefined;
}

function missingEdges(adjacent: readonly Set<number>[], v: number): number {
  const around = [...adjacent[v]];
  let missing = 0;
  for (let i = 1; i < around.length; i++) {
    const known = adjacent[around[i]];
    for (let j = 0; j < i; j++) if (!known.has(around[j])) missing++;
  }
  return missing;
}
