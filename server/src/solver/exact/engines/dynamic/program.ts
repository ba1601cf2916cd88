import { seededRandom } from '../../../../core/numbers/random';
import type { Component } from '../../model/component';
import type { Multigraph } from '../../model/multigraph';
import type { Work } from '../../model/work';
import { findUseless } from './dominance';
import { eliminate, type Elimination } from './elimination';
import { EntryBound } from './entry-bound';
import { connect, CYCLIC, DELETED, FIRST_BLOCK, SetStore, Table } from './table';

const MAX_WIDTH = 22;
/** With these two, the tables take a few hundred megabytes at most. */
const MAX_ENTRIES = 2 ** 21;
const MAX_STORED_SETS = 2 ** 24;
const MAX_ORDERS = 40;
const EFFORT_IN_A_SECOND = 2e6;
const PAIRS_BETWEEN_PAUSES = 4096;
const { EMPTY } = SetStore;

/**
 * Solves a narrow component of fvs or pfds over a tree decomposition, and gives up on a wide one.
 * It tells `onForecast` roughly how many seconds the tables will take.
 */
export function* solveIfNarrow(component: Component, onForecast?: (seconds: number) => void): Work {
  const graph = component.multigraph;
  const random = seededRandom(1);
  let best: Elimination | undefined;
  // Look for a better order only while that costs less than the tables would.
  for (let tries = 0; tries < (best ? MAX_ORDERS : 4); tries++) {
    if (best && best.effort < 100 * tries * graph.n) break;
    const limits = { maxWidth: MAX_WIDTH, maxEffort: best?.effort ?? Infinity };
    best = (yield* eliminate(graph, limits, tries % 4 === 1, random)) ?? best;
    if (best) onForecast?.(best.effort / EFFORT_IN_A_SECOND);
  }
  if (best) yield* new DynamicProgram(component, best.order).run();
}

/** Eliminates one vertex at a time: joins the tables that mention it, then leaves it out. */
export class DynamicProgram {
  private readonly store = new SetStore();
  private readonly turn: Int32Array;
  private readonly graph: Multigraph;
  private readonly entryBound: EntryBound;

  constructor(
    private readonly component: Component,
    private readonly order: readonly number[],
  ) {
    this.graph = component.multigraph;
    this.entryBound = new EntryBound(this.graph);
    this.turn = new Int32Array(order.length);
    order.forEach((v, i) => (this.turn[v] = i));
  }

  /** Solves the component, unless the tables grow too large. */
  *run(): Work {
    const { component, graph, entryBound, store, turn } = this;
    const waiting = new Map<number, Table[]>();
    let solution = EMPTY;
    for (const v of this.order) {
      const edges = graph.neighbours[v].filter((u) => turn[u] > turn[v]);
      const tables = (waiting.get(v) ?? []).concat(edges.map((u) => this.edgeTable(v, u)));
      waiting.delete(v);
      tables.sort((a, b) => a.size - b.size);
      // The last join removes v, so there must be at least two tables.
      if (tables.length < 2 || graph.loops[v] > 0) tables.unshift(this.vertexTable(v));
      if (tables.length < 2) tables.push(this.vertexTable(v, 0));
      let table: Table | undefined = tables[0];
      for (let i = 1; i < tables.length; i++) {
        const last = i === tables.length - 1;
        table = yield* this.join(tables[i], table, last);
        if (!table || store.size > MAX_STORED_SETS) return;
        table.finish(last ? yield* findUseless(table, component, entryBound) : undefined, store);
      }
      if (table.size === 0) return component.raise(Infinity);
      if (table.scope.length === 0) solution = store.union(solution, table.setOf(0));
      else {
        const next = table.scope[0];
        append(waiting, next, table);
      }
    }
    component.offer(store.members(solution));
    component.raise(Infinity);
  }

  private vertexTable(v: number, loops = this.graph.loops[v]): Table {
    const allowed = loops <= this.graph.cyclesAllowed;
    return this.tableOf([v], allowed ? [[DELETED], [loops ? CYCLIC : FIRST_BLOCK]] : [[DELETED]]);
  }

  private edgeTable(first: number, second: number): Table {
    return this.tableOf(
      [first, second],
      [
        [DELETED, DELETED],
        [FIRST_BLOCK, DELETED],
        [DELETED, FIRST_BLOCK + 1],
        [FIRST_BLOCK, FIRST_BLOCK],
      ],
    );
  }

  private tableOf(scope: readonly number[], states: readonly (readonly number[])[]): Table {
    const table = new Table(
      scope,
      scope.map(() => scope.length - 1),
      0,
      states.length,
    );
    for (const state of states) {
      if (scope.some((v, i) => state[i] === DELETED && this.graph.weight[v] === Infinity)) continue;
      table.put(Uint8Array.from(state), 0, 0, EMPTY, EMPTY, EMPTY);
    }
    return table;
  }

  /** Combines entries that delete the same shared vertices. `forget` drops the first vertex. */
  private *join(left: Table, right: Table, forget: boolean): Work<Table | undefined> {
    const { cyclesAllowed, weight } = this.graph;
    const scope = [...new Set([...left.scope, ...right.scope])];
    scope.sort((u, v) => this.turn[u] - this.turn[v]);
    const { length } = scope;
    const [leftPlaces, rightPlaces] = [left, right].map((table) =>
      table.scope.map((v) => scope.indexOf(v)),
    );
    const shared = left.scope.filter((v) => right.scope.includes(v));
    const [leftShared, rightShared] = [left, right].map((table) =>
      shared.map((v) => table.scope.indexOf(v)),
    );
    const matching = new Map<number, number[]>();
    for (let b = 0; b < right.size; b++) {
      if (b % PAIRS_BETWEEN_PAUSES === 0) yield;
      const pattern = right.pattern(b, rightShared);
      append(matching, pattern, b);
    }

    const edgesSeen = scope.map(() => 0);
    leftPlaces.forEach((place, i) => (edgesSeen[place] += left.edgesSeen[i]));
    rightPlaces.forEach((place, i) => (edgesSeen[place] += right.edgesSeen[i]));
    const share = left.eliminatedShare + right.eliminatedShare;
    const skipped = Number(forget);
    const result = new Table(
      scope.slice(skipped),
      edgesSeen.slice(skipped),
      share + (forget ? this.entryBound.shareOf(scope[0]) : 0),
      Math.min(MAX_ENTRIES, 2 * Math.max(left.size, right.size)),
    );
    const ownFraction = this.component.fractionOf([scope[0]]);
    const base = Uint8Array.from(scope, (_, i) => FIRST_BLOCK + i);
    const state = new Uint8Array(length);
    const combine = (a: number, matches: readonly number[]): void => {
      for (let i = 0; i < leftPlaces.length; i++) {
        const block = left.states[a * leftPlaces.length + i];
        base[leftPlaces[i]] =
          block < FIRST_BLOCK ? block : FIRST_BLOCK + leftPlaces[block - FIRST_BLOCK];
      }
      for (const b of matches) {
        for (let i = 0; i < length; i++) state[i] = base[i];
        if (!overlay(state, right.states, b, rightPlaces, cyclesAllowed)) continue;
        const pays = forget && state[0] === DELETED;
        if (forget) dropFirst(state);
        const total = left.weight[a] + right.weight[b] + (pays ? weight[scope[0]] : 0);
        const fraction = left.fraction[a] + right.fraction[b] + (pays ? ownFraction : 0);
        const own = pays ? SetStore.single(scope[0]) : EMPTY;
        result.put(state, total, fraction, left.setOf(a), right.setOf(b), own);
      }
    };
    for (let a = 0, pairs = 0; a < left.size; a++) {
      const matches = matching.get(left.pattern(a, leftShared));
      if (matches) combine(a, matches);
      if (result.size > MAX_ENTRIES) return undefined;
      pairs += 1 + (matches?.length ?? 0);
      if (pairs > PAIRS_BETWEEN_PAUSES) {
        pairs = 0;
        yield;
      }
    }
    return result;
  }
}

/** Adds the deletions and connections of one entry of another table to `state`. */
function overlay(
  state: Uint8Array,
  states: Uint8Array,
  entry: number,
  places: readonly number[],
  cyclesAllowed: number,
): boolean {
  for (let i = 0; i < places.length; i++) {
    const block = states[entry * places.length + i];
    if (block === DELETED) state[places[i]] = DELETED;
    else if (block !== FIRST_BLOCK + i) {
      const other = block === CYCLIC ? CYCLIC : state[places[block - FIRST_BLOCK]];
      if (!connect(state, state.length, state[places[i]], other, cyclesAllowed)) return false;
    }
  }
  return true;
}

function append<Item>(lists: Map<number, Item[]>, key: number, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Removes the first vertex from a state. Its block is renamed after the next vertex in it. */
function dropFirst(state: Uint8Array): void {
  let renamed = 0;
  for (let i = 1; i < state.length; i++) {
    const block = state[i];
    if (block === FIRST_BLOCK) {
      renamed ||= FIRST_BLOCK + i - 1;
      state[i - 1] = renamed;
    } else state[i - 1] = block > FIRST_BLOCK ? block - 1 : block;
  }
}
