import Fraction from 'fraction.js';
import type { Budget } from '../../core/budget';
import { costOfSet } from '../../core/graph/cost';
import { approximately, exactly, parseRational, type Quantity } from '../../core/numbers/rational';
import type { ExactOptimum } from './confirmation/vertex';
import type { DualTerm } from './dual-term';
import type { Iterate, Program } from './program';

/** A program's solution in terms of the whole instance, exact where that was confirmed. */
export class Answer {
  private readonly forcedCost: Quantity;

  constructor(
    readonly program: Program,
    readonly iterate: Iterate,
    readonly exact?: ExactOptimum,
  ) {
    this.forcedCost = costOfSet(program.instance, program.presolved.forced);
  }

  /** The optimum, or a lower bound if the solve did not finish. */
  value(): Quantity {
    const { iterate, exact, program, forcedCost } = this;
    if (exact && forcedCost.exact)
      return exactly(program.inCostUnits(exact.value).add(parseRational(forcedCost.exact)));
    return iterate.stopReason
      ? this.bound()
      : approximately(program.costAt(iterate.primal) + forcedCost.value);
  }

  /** Never above the optimum, unlike a floating-point `value`. */
  bound(): Quantity {
    const { iterate, exact, program, forcedCost } = this;
    if (exact && forcedCost.exact) return this.value();
    const rounding = Number.EPSILON * (program.presolved.forced.length + 2);
    return approximately((iterate.bound + forcedCost.value) * (1 - rounding));
  }

  x(): Float64Array {
    const { instance, presolved } = this.program;
    const { values = this.iterate.primal, one = 1 } = this.exact?.point ?? {};
    const x = new Float64Array(instance.n);
    presolved.vertices.forEach((u, j) => (x[u] = Math.min(1, (values[j] ?? 0) / one)));
    for (const u of presolved.forced) x[u] = 1;
    return x;
  }

  exactX(): string[] | null {
    if (!this.exact) return null;
    const { instance, presolved } = this.program;
    const { values, one } = this.exact.point;
    const x = new Array<string>(instance.n).fill('0');
    presolved.vertices.forEach((u, j) => {
      if (values[j] !== 0) x[u] = new Fraction(BigInt(values[j]), BigInt(one)).toFraction();
    });
    for (const u of presolved.forced) x[u] = '1';
    return x;
  }

  /** The dual solution, in rows of the whole graph. Rows for which `keep` holds stay at weight 0. */
  dual(keep: (row: number) => boolean = () => false): DualTerm[] {
    const terms = this.program.loop.formulation.rows.flatMap(({ name, negated }, i) => {
      const weight = this.weightOf(i);
      return name && (weight.n !== 0n || keep(i))
        ? { name, weight: negated ? weight.neg() : weight }
        : [];
    });
    return this.program.presolved.postsolve(this.program.loop.inPaperRows(terms));
  }

  private weightOf(row: number): Fraction {
    const { exact, iterate, program } = this;
    if (exact)
      return program.inCostUnits(
        new Fraction(exact.dual.numerators[row] ?? 0n, exact.dual.denominator),
      );
    return parseRational(String(iterate.bound > 0 ? (iterate.dual[row] ?? 0) : 0));
  }
}

/** Solves a program as far as the budget allows, at an extreme point where its table row asks. */
export function answerOf(
  program: Program,
  budget: Budget,
  onRound?: (answer: Answer) => void,
): Answer {
  const optimum = program.solve(
    budget,
    onRound && ((iterate) => onRound(new Answer(program, iterate))),
  );
  const shown = program.relaxation.extremePoint ? program.extreme(optimum, budget) : optimum;
  return new Answer(program, shown, program.confirm(shown, budget));
}
