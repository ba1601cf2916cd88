import type { Component } from '../../model/component';
import type { Work } from '../../model/work';
import type { EntryBound } from './entry-bound';
import { connect, CYCLIC, DELETED, FIRST_BLOCK, type Table } from './table';

/** Comparing every pair in a large group would cost more than it saves. */
const MAX_COMPARISONS = 64;

/**
 * Marks the entries that no set cheaper than the incumbent needs. The bound or the edges inside the scope
 * may rule an entry out. Or another entry dominates it: that one has no extra connections, deletes
 * at most one extra vertex, and weighs no more even with that vertex.
 */
export function* findUseless(
  table: Table,
  component: Component,
  entryBound: EntryBound,
): Work<Uint8Array> {
  const { multigraph: graph, upper: limit } = component;
  const { scope, states, weight, fraction, size } = table;
  const { length } = scope;
  const places = scope.map((_, i) => i);
  const edges: number[] = [];
  for (let i = 1; i < length; i++) {
    for (let j = 0; j < i; j++) {
      for (let k = graph.edgesBetween(scope[i], scope[j]); k > 0; k--) edges.push(i, j);
    }
  }
  const boundOf = entryBound.forTable(table, edges);
  const useless = new Uint8Array(size);
  const state = new Uint8Array(length);

  const survivesEdges = (entry: number): boolean => {
    for (let i = 0; i < length; i++) state[i] = states[entry * length + i];
    for (let i = 0; i < edges.length; i += 2) {
      const a = state[edges[i]];
      const b = state[edges[i + 1]];
      if (a === DELETED || b === DELETED) continue;
      if (!connect(state, length, a, b, graph.cyclesAllowed)) return false;
    }
    return true;
  };

  const isDominated = (
    entry: number,
    rivals: readonly number[],
    extra = 0,
    extraFraction = 0,
  ): boolean => {
    const most = weight[entry] - extra;
    const mostFraction = fraction[entry] - extraFraction;
    const own = entry * length;
    const count = Math.min(rivals.length, MAX_COMPARISONS);
    for (let r = 0; r < count && weight[rivals[r]] <= most; r++) {
      const rival = rivals[r] * length;
      let i = 0;
      for (; i < length; i++) {
        const block = states[rival + i];
        if (block === DELETED) continue;
        // What the rival connects, the entry must connect too.
        const required = block === CYCLIC ? CYCLIC : states[own + block - FIRST_BLOCK];
        if (states[own + i] !== required) break;
      }
      if (i < length) continue;
      if (weight[rivals[r]] - most <= mostFraction - fraction[rivals[r]]) return true;
    }
    return false;
  };

  // Among equal weights, states with more blocks come first: only they can dominate the others.
  const links = new Uint8Array(size);
  const groups = new Map<number, number[]>();
  for (let entry = 0; entry < size; entry++) {
    if (entry % 4096 === 4095) yield;
    useless[entry] = 1;
    if (boundOf(entry) > limit - 1 || !survivesEdges(entry)) continue;
    for (let i = 0; i < length; i++) {
      if (states[entry * length + i] !== FIRST_BLOCK + i) links[entry]++;
    }
    const pattern = table.pattern(entry, places);
    const group = groups.get(pattern);
    if (group) group.push(entry);
    else groups.set(pattern, [entry]);
  }

  let done = 0;
  for (const [pattern, group] of groups) {
    group.sort((a, b) => weight[a] - weight[b] || links[a] - links[b]);
    const lasting: number[] = [];
    for (const entry of group) {
      done++;
      if (done % 1024 === 0) yield;
      if (!isDominated(entry, lasting)) lasting.push(entry);
    }
    groups.set(pattern, lasting);
  }
  for (const [pattern, group] of groups) {
    for (const entry of group) useless[entry] = 0;
    for (let i = 0; i < length; i++) {
      const rivals = pattern & (1 << i) ? undefined : groups.get(pattern | (1 << i));
      if (!rivals) continue;
      const extra = graph.weight[scope[i]];
      const extraFraction = component.fraction?.[scope[i]] ?? 0;
      for (const entry of group) {
        if (!useless[entry] && isDominated(entry, rivals, extra, extraFraction)) useless[entry] = 1;
      }
      done += group.length;
      if (done > 4096) {
        done = 0;
        yield;
      }
    }
  }
  return useless;
}
