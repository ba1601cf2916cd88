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

/** The value of a certificate's dual, rounded up to a cost that a set can have. */
function boundOfDual({ bound }: Certificate, costs: WholeCosts | undefined): Quantity {
  const value = parseRational(bound);
  const unit = costs?.numerators.reduce(gcd, 0n);
  if (!costs || !unit) return exactly(value);
  const step = new Fraction(unit, costs.denominator);
  return exactly(value.div(step).ceil().mul(step));
}

/** The best set, and the best certificate with its bound. It reports each change. */
export class ProvedResult {
  private readonly incumbent: Incumbent;
  /** A proof is added to this certificate, which is small. */
  private readonly base: Certificate;
  private certificate: Certificate;
  private search: Pick<SolveResult, 'statistics' | 'searchThreadError' | 'foundOptimal'> = {};

  /** `first` is an answer of primal-dual. */
  constructor(
    private readonly instance: Instance,
    task: SolveTask,
    first: SolveResult,
    private readonly costs: WholeCosts | undefined,
    private readonly control: Control<SolveResult>,
  ) {
    this.base = first.certificate ?? emptyCertificate(instance);
    this.certificate = this.base;
    const bound = boundOfDual(this.base, costs);
    this.incumbent = new Incumbent(instance, task, task.knownSet ?? first.set, bound);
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

  /** A certificate of an LP relaxation. */
  offerDual(certificate: Certificate | undefined): void {
    if (certificate) this.offerCertificate(certificate, boundOfDual(certificate, this.costs));
  }

  offerProof(bound: Quantity, reductions: readonly string[], parts: readonly ProofPart[]): void {
    if (bound.exact === null) return;
    const proof = { bound: bound.exact, vertices: this.instance.names, reductions, parts };
    this.offerCertificate({ ...this.base, version: VERSION_WITH_PROOF, proof }, bound);
  }

  private offerCertificate(certificate: Certificate, bound: Quantity): void {
    if (compareQuantities(bound, this.incumbent.result.lowerBound) <= 0) return;
    this.certificate = certificate;
    this.incumbent.raise(bound);
    this.control.report(this.result);
  }
}
