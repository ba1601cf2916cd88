// What each field of a result of `solve` claims, and how that is decided.
import Fraction from 'fraction.js';
import { judgeSet, type SetVerdict } from '../../../core/graph/judge-set';
import { formatQuantity, formatRatio, ratioOf } from '../../../core/numbers/format';
import {
  exactly,
  fromNumber,
  ONE,
  parseRational,
  type Quantity,
} from '../../../core/numbers/rational';
import { PROBLEM_DEFINITIONS } from '../../../core/problems';
import type { SolveJson } from '../../../schema/json';
import { quote } from '../read';
import { ensure, reject } from '../rows';
import {
  describesTheRun,
  GRAPH_CHECKS,
  namesARelaxation,
  onlyIfInfeasible,
  statedAlgorithm,
  statedRelaxation,
} from './common';
import {
  showBound,
  showStated,
  statedNumber,
  type Examination,
  type StatedNumber,
} from './examination';
import { comesFromSearch, provedLowerBound } from './lower-bound';
import { NO_CLAIM, notProved, once, proved, type Checks, type Verdict } from './verdict';

/** A quotient of doubles may be off by a few units in its last place. */
const QUOTIENT_TOLERANCE = new Fraction(1n, 10n ** 15n);
/** How far a sum of costs in floating point may be from the true sum, relatively. */
const SUM_TOLERANCE = new Fraction(1n, 10n ** 9n);
/** How far a bound or a coordinate that is not exact may be from the LP's own, relatively. */
const LP_TOLERANCE = new Fraction(1n, 10n ** 6n);

/** What the checks share. */
export class SolutionFacts {
  readonly bound = once((): Fraction => provedLowerBound(this.examination));
  readonly result: Examination['result'];
  readonly judged: SetVerdict;
  readonly cost: Quantity;
  /** The cost of the set, or a little more if it has too many digits to be summed exactly. */
  readonly highestCost: Fraction;
  readonly statedCost: StatedNumber;
  readonly statedBound: StatedNumber;

  constructor(readonly examination: Examination) {
    const { instance, problem, result, reader } = examination;
    this.result = result;
    ensure(
      result.status === 'optimal' || result.status === 'feasible',
      `${quote(result.status)} is not a status of a solution.`,
    );
    const set = reader.vertices(result.set, '"set"');
    this.judged = judgeSet(instance, problem, set);
    const [undeletable] = this.judged.undeletable;
    if (undeletable !== undefined)
      reject(`The set contains ${quote(instance.names[undeletable])}, which costs inf.`);
    this.cost = this.judged.cost;
    this.highestCost =
      this.cost.exact === null
        ? fromNumber(this.cost.value).mul(ONE.add(SUM_TOLERANCE))
        : parseRational(this.cost.exact);
    this.statedCost = statedNumber(result, 'cost', 'exactCost');
    this.statedBound = statedNumber(result, 'lowerBound', 'exactLowerBound');
  }
}

function checkSet({ examination, judged }: SolutionFacts): Verdict {
  const { instance, problem } = examination;
  ensure(
    judged.feasible,
    `The set is not feasible: deleting it leaves a ${PROBLEM_DEFINITIONS[problem].forbidden}.`,
  );
  if (judged.minimal) return proved('The set is minimal: each of its vertices is needed.');
  const spare = quote(instance.names[judged.spare[0]]);
  return notProved(
    'minimality',
    `That the set is minimal. It is not: it is still feasible without ${spare}.`,
  );
}

function checkCost({ cost, highestCost, statedCost }: SolutionFacts): Verdict {
  const { fraction, isExact, value } = statedCost;
  const agrees =
    cost.exact === null
      ? !isExact && fraction.sub(fromNumber(cost.value)).abs().lte(fraction.mul(SUM_TOLERANCE))
      : value === cost.value && (!isExact || fraction.equals(highestCost));
  ensure(agrees, `The set costs ${cost.exact ?? cost.value}, not ${showStated(statedCost)}.`);
  return proved(`The set is feasible, and costs ${formatQuantity(cost)}.`);
}

function checkLowerBound(facts: SolutionFacts): [Verdict, Verdict] {
  const { examination, statedBound, highestCost } = facts;
  const [bound, stated] = [facts.bound(), showStated(statedBound)];
  const follows = statedBound.fraction.lte(bound);
  ensure(
    follows || comesFromSearch(examination),
    `The lower bound ${stated} does not follow: the dual proves only ${showBound(bound)}.`,
  );
  ensure(
    statedBound.fraction.lte(highestCost),
    `The lower bound ${stated} is above the set’s cost.`,
  );
  return [
    proved(`No feasible set costs less than ${showBound(bound)}.`),
    follows
      ? proved()
      : notProved(
          'the lower bound',
          `That ${stated} is a lower bound: it comes from a search, and the certificate proves less.`,
        ),
  ];
}

/** What the certificate proves about the set, whatever the result states. */
function provedRatio(facts: SolutionFacts): Verdict {
  const { highestCost } = facts;
  if (highestCost.lte(facts.bound())) return proved('The set is optimal.');
  const ratio = ratioOf(exactly(highestCost), exactly(facts.bound()));
  if (!ratio) return NO_CLAIM;
  return proved(`The set costs at most ${formatRatio(ratio)} times the optimum.`);
}

function checkStatus(facts: SolutionFacts): [Verdict, ...Verdict[]] {
  const { result, examination, highestCost, statedBound, statedCost } = facts;
  if (result.status !== 'optimal' || highestCost.lte(facts.bound()))
    return [proved(), provedRatio(facts)];
  const meetsCost = statedBound.isExact
    ? statedBound.fraction.equals(highestCost)
    : statedBound.value === statedCost.value;
  ensure(
    comesFromSearch(examination) && meetsCost,
    'The status is "optimal", but the bound is below the cost.',
  );
  return [provedRatio(facts), notProved('optimality', 'That the set is optimal.')];
}

function checkRatio(facts: SolutionFacts): Verdict {
  const { result, cost, highestCost, statedBound } = facts;
  const wrong = '"ratio" is not the cost divided by the lower bound.';
  const expected = ratioOf(cost, exactly(statedBound.fraction));
  if (result.ratio === null || expected === null) {
    ensure(result.ratio === expected, wrong);
    return NO_CLAIM;
  }
  const { fraction, value } = statedNumber(result, 'ratio');
  const tolerance = fraction.mul(cost.exact === null ? SUM_TOLERANCE : QUOTIENT_TOLERANCE);
  ensure(fraction.gte(1) && fraction.sub(fromNumber(expected.value)).abs().lte(tolerance), wrong);
  // Stored results have the nearest double. But a ratio of 1 says "optimal", and must be exact.
  const holds =
    value === 1 ? highestCost.lte(facts.bound()) : statedBound.fraction.lte(facts.bound());
  return holds ? proved() : notProved('the ratio', `That the ratio is at most ${value}.`);
}

/** The claim that the set costs at most `factor` times the lower bound. */
function withinFactor(facts: SolutionFacts, field: string, factor: Fraction): Verdict {
  const { highestCost, statedBound, result } = facts;
  if (highestCost.lte(facts.bound().mul(factor))) return proved();
  const slack = statedBound.isExact ? ONE : ONE.add(LP_TOLERANCE);
  const times = `${formatRatio(exactly(factor))} times`;
  ensure(
    highestCost.lte(statedBound.fraction.mul(factor).mul(slack)),
    `"${field}" is ${quote(result[field])}, but the set costs more than ${times} the lower bound.`,
  );
  return notProved(`"${field}"`, `That the set costs at most ${times} the optimum ("${field}").`);
}

function checkGuarantee(facts: SolutionFacts): Verdict {
  const { examination, result } = facts;
  const { fraction, value } = statedNumber(result, 'guarantee');
  const here = withinFactor(facts, 'guarantee', fraction);
  // It is a promise about every graph, so it also needs a theorem about this algorithm.
  const relaxation = result.relaxation === undefined ? undefined : statedRelaxation(examination);
  const factor = statedAlgorithm(examination)?.provedFactor(examination.problem, relaxation);
  if (factor !== undefined && fraction.gte(factor)) return here;
  return notProved(
    '"guarantee"',
    `That the factor ${value} holds on every graph: none so low is proved for this algorithm in ${examination.problem}.`,
  );
}

/** Rounding takes no vertex with a smaller x, so its set costs at most the LP's value ÷ this. */
function checkSmallestTaken(facts: SolutionFacts): Verdict {
  const { fraction } = statedNumber(facts.result, 'smallestTaken');
  ensure(fraction.gt(0) && fraction.lte(1), '"smallestTaken" is not above 0 and at most 1.');
  return withinFactor(facts, 'smallestTaken', ONE.add(LP_TOLERANCE).div(fraction));
}

export const SOLUTION_CHECKS: Checks<Omit<SolveJson, keyof typeof GRAPH_CHECKS>, SolutionFacts> = {
  algorithm: ({ examination }) => describesTheRun('algorithm')(examination),
  relaxation: ({ examination }) => namesARelaxation(examination),
  secondRelaxation: ({ examination }) => describesTheRun('secondRelaxation')(examination),
  stopReason: ({ examination }) => describesTheRun('stopReason')(examination),
  obstruction: ({ examination }) => onlyIfInfeasible(examination),
  set: checkSet,
  cost: checkCost,
  exactCost: (facts) => (facts.statedCost.isExact ? checkCost(facts) : NO_CLAIM),
  lowerBound: checkLowerBound,
  exactLowerBound: (facts) => (facts.statedBound.isExact ? checkLowerBound(facts) : NO_CLAIM),
  status: checkStatus,
  ratio: checkRatio,
  guarantee: checkGuarantee,
  smallestTaken: checkSmallestTaken,
};
