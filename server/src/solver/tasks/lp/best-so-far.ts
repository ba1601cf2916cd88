import { requireRelaxation, type Relaxation } from '../../../catalogue/relaxations';
import type { Control } from '../../../core/budget';
import type { Instance } from '../../../core/graph/instance';
import {
  approximately,
  EXACT_ZERO,
  parseRational,
  toNumberBelow,
  type Quantity,
} from '../../../core/numbers/rational';
import type { LpResult } from '../../../schema/results';
import type { LpTask } from '../../../schema/task';
import { PRIMAL_DUAL_VARIANTS } from '../../approximation/primal-dual';
import { standInSolution } from '../../approximation/stand-in';

/** Each report is a whole result, so they come at most this often. */
const REPORT_MILLISECONDS = 100;

export function largestOf(x: Float64Array, exactX: readonly string[] | null): Quantity {
  const at = x.reduce((best, value, u) => (value > x[best] ? u : best), 0);
  return x.length === 0 ? EXACT_ZERO : { value: x[at], exact: exactX?.[at] ?? null };
}

/** Primal-dual's bound, where its rows hold in the relaxation. */
function quickBound(
  instance: Instance,
  task: LpTask,
  { families, implies = [] }: Relaxation,
): Pick<LpResult, 'value' | 'certificate'> | undefined {
  const valid = [...families, ...implies];
  const raised = PRIMAL_DUAL_VARIANTS[task.problem].families;
  if (!raised.every((family) => valid.includes(family))) return undefined;
  const { lowerBound, certificate } = standInSolution(instance, {
    ...task,
    kind: 'solve',
    algorithm: 'primal-dual',
  });
  const value =
    lowerBound.exact === null ? lowerBound.value : toNumberBelow(parseRational(lowerBound.exact));
  return { value: approximately(value), certificate };
}

/** The higher bound of two unfinished results, with the better point. */
function merged(older: LpResult, newer: LpResult): LpResult {
  const { value, certificate } = older.value.value > newer.value.value ? older : newer;
  const costOf = ({ upperBound }: LpResult): number => upperBound?.value ?? Infinity;
  const { x, maxX, upperBound } = costOf(older) < costOf(newer) ? older : newer;
  return { ...newer, value, certificate, x, maxX, upperBound };
}

/** One LP task, and the best that all methods together have found for it. */
export class BestSoFar {
  readonly relaxation: Relaxation;
  private best: LpResult;
  private hasQuickBound = false;
  private reportedAt = performance.now();

  constructor(
    readonly instance: Instance,
    readonly task: LpTask,
    readonly control: Control<LpResult>,
    /** A result with nothing known. */
    readonly unsolved: LpResult,
  ) {
    this.relaxation = requireRelaxation(task.problem, task.relaxation);
    this.best = unsolved;
  }

  get result(): LpResult {
    const { best } = this;
    const { tolerance } = this.task;
    if (best.status !== 'stopped' || !best.upperBound || tolerance === undefined) return best;
    const isClose = best.upperBound.value <= (1 + tolerance) * best.value.value;
    return isClose ? { ...best, status: 'approximate', stopReason: undefined } : best;
  }

  get isReportDue(): boolean {
    return performance.now() - this.reportedAt >= REPORT_MILLISECONDS;
  }

  offer(result: LpResult): void {
    if (result.status === 'optimal') {
      this.best = result;
    } else if (this.best.status !== 'optimal') {
      this.addQuickBound();
      this.best = merged(this.best, { state: this.best.state, ...result });
    }
  }

  report(result: LpResult = this.unsolved): void {
    this.offer(result);
    this.control.report(this.result);
    this.reportedAt = performance.now();
  }

  private addQuickBound(): void {
    if (this.hasQuickBound) return;
    this.hasQuickBound = true;
    this.best = { ...this.best, ...quickBound(this.instance, this.task, this.relaxation) };
  }
}
