import type { Milestone } from '../../protocol/view';
import type { SolveResult } from '../../schema/results';

const MAX_MILESTONES = 400;

/** The cost and the bound of one run over time. */
export class RunHistory {
  private readonly began = performance.now();
  private milestones: Milestone[] = [];
  private last?: SolveResult;

  record(result: SolveResult): void {
    if (result.status === 'infeasible') return;
    this.last = result;
    if (this.milestones.length >= MAX_MILESTONES)
      this.milestones = this.milestones.filter((_, i) => i % 2 === 0);
    this.milestones.push(this.milestoneOf(result));
  }

  /** Undefined if `shown` comes from elsewhere, such as a comparison. */
  leadingTo(shown: SolveResult | undefined, isRunning: boolean): Milestone[] | undefined {
    const { last, milestones } = this;
    // A report that was cut off is shown as a copy, which shares its set.
    if (!last || last.set !== shown?.set) return undefined;
    return isRunning ? [...milestones, this.milestoneOf(last)] : milestones;
  }

  private milestoneOf({ cost, lowerBound }: SolveResult): Milestone {
    const seconds = (performance.now() - this.began) / 1000;
    return { seconds, cost: cost.value, bound: lowerBound.value };
  }
}
