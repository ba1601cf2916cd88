// An LP by the first-order method, which has an x and both bounds at every moment.
import type { Budget } from '../../../core/budget';
import { approximately } from '../../../core/numbers/rational';
import type { LpResult } from '../../../schema/results';
import { CertifiedBound } from '../../relaxations/large/certified-bound';
import { LargeLp } from '../../relaxations/large/large-lp';
import { isStuck, OPTIMAL_GAP } from '../../relaxations/large/plan';
import { explainRoughDual } from '../../relaxations/queries/explain';
import { lpSizeOf } from '../../relaxations/sizes';
import { BestSoFar, largestOf } from './best-so-far';

/** On larger graphs, a hover's search through all tight rows would take too long. */
const MAX_SIZE_FOR_EXPLANATION = 60_000;

export class FirstOrderRun {
  private readonly bound: CertifiedBound;
  private readonly budget: Budget;

  constructor(
    private readonly best: BestSoFar,
    readonly lp: LargeLp,
    secondsOfSetup = 0,
  ) {
    this.bound = new CertifiedBound(lp, best.task.certificate, secondsOfSetup);
    this.budget = this.bound.budgetWithin(best.control);
  }

  /** Works until the gap is down to `target`, `givesUp` says so, or time is up. False if it is. */
  runTo(target: number, givesUp: (lp: LargeLp) => boolean): boolean {
    const { best, lp, budget } = this;
    const goesOn = (): boolean => lp.gap > target && !budget.shouldStop() && !givesUp(lp);
    while (goesOn()) {
      lp.method.advance(budget);
      if (best.isReportDue && this.bound.isDue && goesOn()) best.report(this.result());
    }
    best.offer(this.result());
    return !budget.shouldStop();
  }

  private result(): LpResult {
    const { lp } = this;
    const { unsolved, task, instance } = this.best;
    const x = lp.x();
    const upperBound = lp.upperBound === undefined ? null : approximately(lp.upperBound);
    const result: LpResult = {
      ...unsolved,
      ...this.bound.current(),
      ...(isStuck(lp) && { stopReason: 'numerical' }),
      upperBound,
      x,
      maxX: largestOf(x, null),
      state: task.keepState ? lp.state() : undefined,
    };
    if (!upperBound || upperBound.value > result.value.value * (1 + 1.1 * OPTIMAL_GAP))
      return result;
    if (lp.gap > OPTIMAL_GAP) return result;
    const explains = task.explain && lpSizeOf(lp.contraction.graph) <= MAX_SIZE_FOR_EXPLANATION;
    return {
      ...result,
      status: 'optimal',
      stopReason: undefined,
      value: upperBound,
      ...(explains && explainRoughDual(instance, task.problem, lp.dual(), x)),
    };
  }
}
