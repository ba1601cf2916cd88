import Fraction from 'fraction.js';
import type { Control } from '../../core/budget';
import type { Instance } from '../../core/graph/instance';
import {
  compareQuantities,
  exactly,
  gcd,
  parseRational,
  type Quantity,
} from '../../core/numbers/rational';
import { VERSION_WITH_PROOF, type Certificate } from '../../schema/certificate';
import type { ProofPart } from '../../schema/proof';
import type { SolveResult, StopReason } from '../../schema/results';
import type { SolveTask } from '../../schema/task';
import { emptyCertificate } from '../certificates/write';
import { Incumbent } from '../exact/incumbent';
import type { WholeCosts } from './reduced-graph';

/** The least cost that a set can have, if it costs at least `bound`. */
function nextPossibleCost(bound: Fraction, costs: WholeCosts | undefined): Fraction {
  const unit = costs?.numerators.reduce(gcd, 0n);
  return costs && unit
    ? bound.mul(costs.denominator).div(unit).ceil().mul(unit).div(costs.denominator)
    : bound;
}

/** The best set, and the best certificate with its bound. It reports each change. */
export class ProvedResult {
  private readonly incumbent: Incumbent;
  private certificate: Certificate;
  private search: Pick<SolveResult, 'statistics' | 'searchThreadError' | 'foundOptimal'> = {};

  /** `first` is an answer of primal-dual. */
  constructor(
    private readonly instance: Instance,
    task: SolveTask,
    first: SolveResult,
    costs: WholeCosts | undefined,
    private readonly control: Control<SolveResult>,
  ) {
    this.certificate = first.certificate ?? emptyCertificate(instance);
    const bound = nextPossibleCost(parseRational(this.certificate.bound), costs);
    this.incumbent = new Incumbent(instance, task, task.knownSet ?? first.set, exactly(bound));
    if (task.knownSet) this.incumbent.offer(first.set);
  }

  get result(): SolveResult {
    return { ...this.incumbent.result, ...this.search, certificate: this.certificate };
  }

  get isOptimal(): boolean {
    return this.incumbent.result.status === 'optimal';
  }

  endedBy(stopReason: StopReason): SolveResult {
    return this.isOptimal ? this.result : { ...this.result, stopReason };
  }

  /** `from` is the exact solver's result, if that found the set. */
  offerSet(set: readonly number[], from?: SolveResult): void {
    this.incumbent.offer(set);
    if (from) {
      const { statistics, searchThreadError, status } = from;
      this.search = { statistics, searchThreadError, foundOptimal: status === 'optimal' };
    }
    this.control.report(this.result);
  }

  offerProof(bound: Quantity, reductions: readonly string[], parts: readonly ProofPart[]): void {
    if (bound.exact === null || compareQuantities(bound, this.result.lowerBound) <= 0) return;
    const proof = { bound: bound.exact, vertices: this.instance.names, reductions, parts };
    this.certificate = { ...this.certificate, version: VERSION_WITH_PROOF, proof };
    this.incumbent.raise(bound);
    // A finished proof is returned at once, so a report would only copy it twice.
    if (!this.isOptimal) this.control.report(this.result);
  }
}
