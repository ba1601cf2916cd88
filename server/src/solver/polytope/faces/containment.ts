import type Fraction from 'fraction.js';
import type { Budget } from '../../../core/budget';
import type { Graph } from '../../../core/graph/instance';
import { ZERO } from '../../../core/numbers/rational';
import type { Containment } from '../../../schema/polytope';
import { labelOf, writtenRow } from './naming';
import type { Oracle } from './oracle';
import { Space } from './space';
import { NO_SYMMETRIES } from './symmetry';

/** One polytope lies within another if all its extreme points do. */
export class ContainmentTest {
  private witness: Containment['witness'];
  private missedPoint = false;

  constructor(
    private readonly graph: Graph,
    private readonly names: Pick<Containment, 'inner' | 'outer'>,
    private readonly outer: Oracle,
  ) {}

  get isRefuted(): boolean {
    return this.witness !== undefined;
  }

  /** `x` is a point of the inner polytope. */
  test(x: readonly Fraction[], budget: Budget): void {
    if (this.witness) return;
    const verdict = this.outer(x, budget);
    if (verdict === 'inside') return;
    const space = new Space(this.graph, [], NO_SYMMETRIES);
    const vector = verdict !== 'unknown' && space.rowOf(verdict, Number.MAX_SAFE_INTEGER);
    if (!vector) {
      this.missedPoint = true;
      return;
    }
    const row = writtenRow(space, vector, labelOf(this.graph, verdict));
    const left = row.terms.reduce((sum, [u, coefficient]) => sum.add(x[u].mul(coefficient)), ZERO);
    this.witness = { x: x.map((value) => value.toFraction()), row, left: left.toFraction() };
  }

  verdict(sawEveryExtremePoint: boolean): Containment {
    const { names, witness } = this;
    if (witness) return { ...names, holds: false, witness };
    return { ...names, holds: sawEveryExtremePoint && !this.missedPoint ? true : null };
  }
}
