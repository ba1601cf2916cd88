import { anneal } from '../engines/annealing';
import { BranchAndReduce } from '../engines/branch-and-reduce';
import { solveIfNarrow } from '../engines/dynamic/program';
import { searchNeighbourhoods } from '../engines/neighbourhood-search';
import type { Component, Work } from '../model/component';

const SLICE_MILLISECONDS = 2;
/** A heuristic keeps its full share for this long, and for a while after each success. */
const TRIAL_MILLISECONDS = 25;

interface Engine {
  readonly work: Work;
  share: number;
  /** A heuristic's share once it has long stopped finding better sets. */
  readonly idleShare?: number;
  used: number;
  usedAtLastSuccess: number;
  /** Time used, divided by the share it had then. The engine with the least runs next. */
  charged: number;
}

/** The engines at work on one component. They take turns, and share its best set and bound. */
export class Portfolio {
  /** Whether dynamic programming expects to finish soon. */
  easy = false;
  private engines: Engine[] = [];

  constructor(readonly component: Component) {
    this.add(new BranchAndReduce(component).prove());
    if (component.problem === 'sfvs') this.add(searchNeighbourhoods(component), 1, 0.2);
    else {
      const tables = this.add(
        solveIfNarrow(component, (seconds) => {
          this.easy = seconds < 1 + component.graph.n / 5000;
          tables.share = this.easy ? 10 : seconds < 50 ? 1 : 0.25;
        }),
      );
      this.add(searchNeighbourhoods(component), 0.2, 0.05);
      // On a huge component one step of these takes long, and annealing has much to gain first.
      const headStart = Math.floor(component.graph.ends.length / 500);
      for (const engine of this.engines) engine.charged = headStart;
      this.add(anneal(component), 2, 0.2).charged = 0;
    }
  }

  add(work: Work, share = 1, idleShare?: number): Engine {
    const charged = this.engines.length > 0 ? this.next().charged : 0;
    const engine = { work, share, idleShare, used: 0, usedAtLastSuccess: 0, charged };
    this.engines.push(engine);
    return engine;
  }

  /** Gives one engine a short turn. */
  advance(): void {
    const { component } = this;
    const engine = this.next();
    const before = component.upper;
    const { elapsed, done } = runFor(engine.work, SLICE_MILLISECONDS, () => component.solved);
    engine.used += elapsed;
    if (component.upper < before) engine.usedAtLastSuccess = engine.used;
    const trial = TRIAL_MILLISECONDS + component.graph.n / 50;
    const idle = engine.used > trial + 3 * engine.usedAtLastSuccess;
    engine.charged += elapsed / ((idle ? engine.idleShare : undefined) ?? engine.share);
    if (done) this.engines = this.engines.filter((other) => other !== engine);
  }

  /** Lets the engines free what they hold outside the heap. */
  close(): void {
    for (const { work } of this.engines) work.return();
    this.engines = [];
  }

  private next(): Engine {
    return this.engines.reduce((a, b) => (b.charged < a.charged ? b : a));
  }
}

export function runFor(
  work: Work,
  milliseconds: number,
  isOver: () => boolean,
): { elapsed: number; done: boolean } {
  const start = performance.now();
  for (;;) {
    const done = work.next().done === true;
    const elapsed = performance.now() - start;
    if (done || elapsed >= milliseconds || isOver()) return { elapsed, done };
  }
}
