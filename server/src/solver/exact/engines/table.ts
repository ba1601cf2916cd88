import type { Budget } from '../../../core/budget';
import { edgeCount } from '../../../core/graph/instance';
import type { Problem } from '../../../core/problems';
import type { Component } from '../model/component';
import type { Work } from '../model/work';
import { BranchAndReduce } from './branch-and-reduce';
import { searchDense } from './dense/search';
import { solveIfNarrow } from './dynamic/program';
import { FirstOrderSearch } from './first-order';
import { anneal } from './heuristics/annealing';
import { decimate } from './heuristics/decimation';
import { searchNeighbourhoods } from './heuristics/neighbourhood-search';

/** An engine's share of a thread's time, relative to the other engines on the same component. */
export interface Share {
  readonly normal: number;
  /** The share in its own first milliseconds, of an engine that then often finishes or knows more. */
  readonly early?: { readonly share: number; readonly milliseconds: number };
  /** The share of a heuristic that has found no better set for a long time. */
  readonly stalled?: number;
}

/** What a thread gives to an engine. */
export interface Tools {
  /** For the steps that cannot pause. */
  readonly budget: Budget;
  /** It differs between the threads, so that they do not repeat each other's random choices. */
  readonly seed: number;
}

export interface Engine {
  readonly name: string;
  /** Null for a problem that the engine cannot solve. */
  readonly shares: Readonly<Record<Problem, Share | null>>;
  /** On a huge component it runs before the others, whose first steps take long. */
  readonly goesFirst?: boolean;
  /** Without this, it works on every component. */
  suits?(component: Component): boolean;
  /** Without this, one of the first engines starts at once wherever it suits. */
  startsAtOnce?(component: Component): boolean;
  /** An engine that can predict how many seconds it needs tells `onForecast`. */
  start(component: Component, tools: Tools, onForecast: (seconds: number) => void): Work;
}

const MIN_VERTICES_FOR_DECIMATION = 2000;
const MAX_EDGES_FOR_EARLY_LP = 3000;
/** The dense search needs this share of all possible edges. */
const MIN_DENSITY = 0.3;
const MAX_DENSE_VERTICES = 1000;
/** With equal costs its bound is tighter, so on a small graph it wins at a lower density too. */
const SMALL_DENSE = { vertices: 64, density: 0.2 };

function isDense({ graph }: Component): boolean {
  const density = (2 * edgeCount(graph)) / graph.n ** 2;
  if (density >= MIN_DENSITY) return graph.n <= MAX_DENSE_VERTICES;
  const isSmall = graph.n <= SMALL_DENSE.vertices && density >= SMALL_DENSE.density;
  return isSmall && graph.cost.every((cost) => cost === graph.cost[0]);
}

function everywhere(share: Share): Engine['shares'] {
  return { fvs: share, pfds: share, sfvs: share };
}

const BRANCH_AND_REDUCE: Engine = {
  name: 'branch and reduce',
  shares: everywhere({ normal: 1 }),
  start: (component) => new BranchAndReduce(component).prove(),
};

const DYNAMIC_PROGRAMMING: Engine = {
  name: 'dynamic programming',
  shares: { ...everywhere({ normal: 1, early: { share: 14, milliseconds: 25 } }), sfvs: null },
  start: (component, _, onForecast) => solveIfNarrow(component, onForecast),
};

const DENSE_SEARCH: Engine = {
  name: 'dense search',
  shares: { ...everywhere({ normal: 10 }), sfvs: null },
  suits: isDense,
  start: searchDense,
};

const NEIGHBOURHOOD_SEARCH: Engine = {
  name: 'neighbourhood search',
  shares: everywhere({ normal: 0.5, stalled: 0.05 }),
  start: (component, { seed }) => searchNeighbourhoods(component, seed),
};

const ANNEALING: Engine = {
  name: 'annealing',
  shares: everywhere({ normal: 2, stalled: 0.2 }),
  goesFirst: true,
  start: (component, { seed }) => anneal(component, seed),
};

const DECIMATION: Engine = {
  name: 'decimation',
  shares: { ...everywhere({ normal: 4 }), sfvs: null },
  goesFirst: true,
  suits: ({ graph }) => graph.n >= MIN_VERTICES_FOR_DECIMATION,
  start: decimate,
};

const BRANCH_AND_CUT: Engine = {
  name: 'branch and cut',
  shares: everywhere({ normal: 2, early: { share: 14, milliseconds: 350 } }),
  goesFirst: true,
  startsAtOnce: (component) =>
    edgeCount(component.graph) <= MAX_EDGES_FOR_EARLY_LP && !isDense(component),
  start: (component, { budget }) => new FirstOrderSearch(component, budget).prove(),
};

const FIRST_ENGINES: readonly Engine[] = [
  BRANCH_AND_REDUCE,
  DYNAMIC_PROGRAMMING,
  DENSE_SEARCH,
  NEIGHBOURHOOD_SEARCH,
  ANNEALING,
  DECIMATION,
  BRANCH_AND_CUT,
];

/** The engines that start at once, on the first thread. They can solve the component alone. */
export function firstEngines(component: Component): readonly Engine[] {
  return FIRST_ENGINES.filter((engine) => engine.startsAtOnce?.(component) ?? true);
}

/** The engines that start later on one of the threads, which count from 1. */
export function laterEngines(thread: number, threads: number): readonly Engine[] {
  if (thread === 1) return threads === 1 ? [BRANCH_AND_CUT] : [];
  if (thread === 2) return [BRANCH_AND_CUT];
  if (thread === 4) return [DYNAMIC_PROGRAMMING, DENSE_SEARCH, ANNEALING];
  return [NEIGHBOURHOOD_SEARCH, ANNEALING];
}

export function serves(engine: Engine, component: Component): boolean {
  return engine.shares[component.problem] !== null && (engine.suits?.(component) ?? true);
}
