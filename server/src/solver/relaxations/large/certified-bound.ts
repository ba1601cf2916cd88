import type { Budget } from '../../../core/budget';
import {
  approximately,
  parseRational,
  toNumberBelow,
  type Quantity,
} from '../../../core/numbers/rational';
import type { Certificate } from '../../../schema/certificate';
import { emptyCertificate } from '../../certificates/write';
import type { Dual } from '../../first-order/dual-bound';
import { certificateOfTerms } from '../certificate';
import { lpSizeOf } from '../sizes';
import { LargeLp } from './large-lp';

/** Making, sending and printing a certificate takes about this many times as long as making it. */
const TOTAL_TO_MAKING = 3;
/** A first guess of the time to make one, for each vertex and edge. */
const SECONDS_PER_ROW = 2e-6;
/** On a slow or busy machine that guess is too low, so it is at least this times the set-up's time. */
const MAKING_TO_SETUP = 1.3;
/** Between two certificates for progress reports, the solver works this many times as long. */
const WORK_BETWEEN = 5;

export interface Bound {
  readonly value: Quantity;
  readonly certificate?: Certificate;
}

/** A large LP's bound, with a certificate if one is wanted. That takes seconds, so it is planned. */
export class CertifiedBound {
  private seconds: number;
  private madeAt = performance.now();
  private last?: { dual: Dual; bound: Bound };

  constructor(
    private readonly lp: LargeLp,
    private readonly wantsCertificate = false,
    secondsOfSetup = 0,
  ) {
    const bySize = SECONDS_PER_ROW * lpSizeOf(lp.contraction.graph);
    this.seconds = wantsCertificate ? Math.max(bySize, MAKING_TO_SETUP * secondsOfSetup) : 0;
  }

  /** Whether `current` is cheap enough now for a progress report. */
  get isDue(): boolean {
    return performance.now() - this.madeAt >= 1000 * WORK_BETWEEN * TOTAL_TO_MAKING * this.seconds;
  }

  /** Ends early enough for one more certificate, but leaves the solver a third of the time. */
  budgetWithin(outer: Budget): Budget {
    const maxReserve = (2 / 3) * outer.secondsLeft();
    const secondsLeft = (): number =>
      Math.max(0, outer.secondsLeft() - Math.min(maxReserve, TOTAL_TO_MAKING * this.seconds));
    return { secondsLeft, shouldStop: () => outer.shouldStop() || secondsLeft() === 0 };
  }

  current(): Bound {
    const { lp } = this;
    if (!this.wantsCertificate) return { value: approximately(lp.bound) };
    if (this.last?.dual === lp.method.dual) return this.last.bound;
    const began = performance.now();
    const certificate = certificateOfTerms(lp.instance, lp.relaxation.problem, lp.dual());
    const proved = parseRational(certificate.bound);
    const bound = proved.gt(0)
      ? { value: approximately(toNumberBelow(proved)), certificate }
      : { value: approximately(0), certificate: emptyCertificate(lp.instance) };
    this.madeAt = performance.now();
    this.seconds = (this.madeAt - began) / 1000;
    this.last = { dual: lp.method.dual, bound };
    return bound;
  }
}
