import type { Budget } from '../../../core/budget';
import type { Problem } from '../../../core/problems';
import type { Solver } from '../../lp/model';
import type { Component } from '../model/component';
import type { Work } from '../model/work';
import { anneal } from './annealing';
import { BranchAndReduce } from './branch-and-reduce';
import { BranchAndCut } from './cutting/branch-and-cut';
import { solveIfNarrow } from './dynamic/program';
import { searchNeighbourhoods } from './neighbourhood-search';

/** An engine's share of a thread's time, relative to the other engines on the same component. */
export interface Share {
  readonly normal: number;
  /** The share of a heuristic that has found no better set for a long time. */
  readonly stalled?: number;
}

export interface EngineDefinition {
  readonly name: string;
  /** Null for a problem that the engine cannot solve. */
  readonly shares: Readonly<Record<Problem, Share | null>>;
  /** On a huge component it runs before the others, whose first steps take long. */
  readonly goesFirst?: boolean;
}

interface CombinatorialEngine extends EngineDefinition {
  /** An engine that can predict how many seconds it needs tells `onForecast`. */
  start(component: Component, onForecast: (seconds: number) => void): Work;
}

interface LpEngine extends EngineDefinition {
  start(component: Component, solver: Solver, budget: Budget): Work;
}

const EQUAL: Share = { normal: 1 };

/** These start at once, and take turns on the first thread. */
export const COMBINATORIAL_ENGINES: readonly CombinatorialEngine[] = [
  {
    name: 'branch and reduce',
    shares: { fvs: EQUAL, pfds: EQUAL, sfvs: EQUAL },
    start: (component) => new BranchAndReduce(component).prove(),
  },
  {
    name: 'dynamic programming',
    shares: { fvs: EQUAL, pfds: EQUAL, sfvs: null },
    start: solveIfNarrow,
  },
  {
    name: 'neighbourhood search',
    // It gets more time where annealing does not run.
    shares: {
      fvs: { normal: 0.2, stalled: 0.05 },
      pfds: { normal: 0.2, stalled: 0.05 },
      sfvs: { normal: 1, stalled: 0.2 },
    },
    start: searchNeighbourhoods,
  },
  {
    name: 'annealing',
    shares: { fvs: { normal: 2, stalled: 0.2 }, pfds: { normal: 2, stalled: 0.2 }, sfvs: null },
    goesFirst: true,
    start: anneal,
  },
];

/**
 * This starts late, because an LP solver must load. It has the whole second thread. If there is
 * none, it takes turns with the others, at the share given here.
 */
export const LP_ENGINE: LpEngine = {
  name: 'branch and cut',
  shares: { fvs: EQUAL, pfds: EQUAL, sfvs: EQUAL },
  start: (component, solver, budget) => new BranchAndCut(component, solver, budget).prove(),
};
