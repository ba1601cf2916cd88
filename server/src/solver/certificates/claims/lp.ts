// What each field of a result of `lp` claims, and how that is decided.
import Fraction from 'fraction.js';
import { needsLpToTest, type Relaxation } from '../../../catalogue/relaxations';
import { FAMILY_OF_ROW } from '../../../catalogue/rows';
import { isFeasible } from '../../../core/graph/forbidden';
import { formatUpperBound, formatValue } from '../../../core/numbers/format';
import { exactly, toNumber, ZERO } from '../../../core/numbers/rational';
import type { LpJson } from '../../../schema/json';
import { quote } from '../read';
import { ensure, reject } from '../rows';
import { describesTheRun, GRAPH_CHECKS, onlyIfInfeasible, statedRelaxation } from './common';
import {
  showBound,
  showStated,
  statedNumber,
  type Examination,
  type StatedNumber,
} from './examination';
import { checkExtremePoint } from './extreme-point';
import { checkLabels, checkOrientation } from './helpers';
import {
  costAt,
  isOnGrid,
  movedTowardsOne,
  nudgedUp,
  placementOf,
  readPoint,
  type Placement,
  type StatedPoint,
} from './point';
import { NO_CLAIM, notProved, once, proved, type Checks, type Verdict } from './verdict';

/** How far an optimal value that is not exact may be from the true one, relatively. */
const TOLERANCE = new Fraction(1n, 10n ** 6n);
/** How far such a value may be from the cost of its x, which was summed in floating point. */
const SUM_TOLERANCE = new Fraction(1n, 10n ** 10n);
const HALF = new Fraction(1n, 2n);

/** What the checks share. Each function does its work once. */
export class LpFacts {
  readonly value = once((): StatedNumber => statedNumber(this.result, 'value', 'exact'));
  readonly point = once((): StatedPoint => readPoint(this.examination));
  readonly cost = once((): Fraction => costAt(this.examination.instance, this.point().fractions));
  readonly placement = once((): Placement =>
    placementOf(this.examination, this.relaxation, this.point().fractions),
  );
  readonly optimality = once((): Verdict =>
    this.value().isExact ? exactOptimality(this) : roundedOptimality(this),
  );
  readonly extremality = once((): Verdict => extremality(this));
  readonly result: Examination['result'];
  readonly relaxation: Relaxation;
  readonly isOptimal: boolean;

  constructor(readonly examination: Examination) {
    this.result = examination.result;
    this.relaxation = statedRelaxation(examination);
    const { status } = this.result;
    ensure(
      status === 'optimal' || status === 'approximate' || status === 'stopped',
      `${quote(status)} is not a status of an LP.`,
    );
    this.isOptimal = status === 'optimal';
    // These are required, and the table visits only the fields that a result has.
    this.value();
    this.point();
  }
}

function checkRowKinds({ examination, relaxation, isOptimal }: LpFacts): Verdict {
  const { name, families, startsFrom = [], implies = [] } = relaxation;
  const allowed = isOptimal ? startsFrom : [...startsFrom, ...implies];
  const used = new Set([...examination.dual.kinds].map((kind) => FAMILY_OF_ROW[kind]));
  const borrowed = [...used].filter((family) => !families.includes(family));
  for (const family of borrowed)
    ensure(
      allowed.includes(family),
      `The certificate has ${family} rows, which are not rows of ${name}.`,
    );
  if (borrowed.length === 0) return proved();
  return proved(
    `Its ${borrowed.join(' and ')} rows follow from the rows of ${name}, and the others are its own.`,
  );
}

function isWithin(tolerance: Fraction, number: Fraction, target: Fraction): boolean {
  return number.sub(target).abs().lte(target.mul(tolerance));
}

/** The side of the value that the dual proves. */
function checkLowerBound(facts: LpFacts): Verdict {
  const { bound } = facts.examination.dual;
  const stated = facts.value();
  const { fraction, isExact } = stated;
  ensure(facts.isOptimal || !isExact, 'Only an optimal result can have an exact value.');
  const meetsBound = isExact ? fraction.equals(bound) : isWithin(TOLERANCE, bound, fraction);
  ensure(
    facts.isOptimal ? meetsBound : fraction.lte(bound),
    `The value ${showStated(stated)} does not follow: the dual proves ${showBound(bound)}.`,
  );
  return proved(
    `The value of ${facts.relaxation.name} is at least ${showBound(bound)}, and so is the cost of every feasible set.`,
  );
}

/** The side of the value that a point proves. `statement` holds if the point is inside. */
function upperSide({ name }: Relaxation, placement: Placement, statement: string): Verdict {
  if (placement === 'inside') return proved(statement);
  if ('violated' in placement)
    reject(`x is not in ${name}: it violates a row (${placement.violated.title}).`);
  return notProved(
    'the upper bound on the value',
    `That x is in ${name}, and so that the value is no higher: ${placement.undecided}.`,
  );
}

function exactOptimality(facts: LpFacts): Verdict {
  const { relaxation } = facts;
  const { fraction } = facts.value();
  ensure(
    facts.point().isExact && facts.cost().equals(fraction),
    'The value is not the exact cost of x.',
  );
  return upperSide(
    relaxation,
    facts.placement(),
    `x is in ${relaxation.name} and meets that bound, so the value is exactly ${formatValue(exactly(fraction))}.`,
  );
}

function pointAbove({ examination, relaxation, point }: LpFacts): Fraction[] {
  const share = toNumber(TOLERANCE) / 4;
  return needsLpToTest(relaxation)
    ? movedTowardsOne(examination.instance, point(), share)
    : nudgedUp(point(), share);
}

/** A floating-point x may miss a row by a rounding error, so a point just above it is tested. */
function roundedOptimality(facts: LpFacts): Verdict {
  const { examination, relaxation } = facts;
  const [point, stated] = [facts.point(), facts.value()];
  ensure(
    isWithin(SUM_TOLERANCE, facts.cost(), stated.fraction),
    `The value ${stated.value} is not the cost of x, which is ${toNumber(facts.cost())}.`,
  );
  const serves = (point.isExact || isOnGrid(point)) && facts.placement() === 'inside';
  const nearby = serves ? point.fractions : pointAbove(facts);
  let placement = serves ? 'inside' : placementOf(examination, relaxation, nearby);
  const cost = costAt(examination.instance, nearby);
  if (placement === 'inside' && !isWithin(TOLERANCE, cost, examination.dual.bound))
    placement = { undecided: 'the nearest point that the exact test can hold costs too much' };
  return upperSide(
    relaxation,
    placement,
    `A point next to x is in ${relaxation.name}, so the value is within 1e-6 of that bound, relatively.`,
  );
}

function checkUpperBound(facts: LpFacts): Verdict {
  const { result, relaxation } = facts;
  if (result.upperBound === null) return NO_CLAIM;
  if (facts.isOptimal && result.upperBound === result.value) return facts.optimality();
  const stated = statedNumber(result, 'upperBound');
  const cost = formatUpperBound(exactly(facts.cost()));
  ensure(
    facts.cost().lte(stated.fraction),
    `"upperBound" is ${stated.value}, which is below the cost of x, ${cost}.`,
  );
  return upperSide(
    relaxation,
    facts.placement(),
    `x is in ${relaxation.name}, so the value is at most ${cost}.`,
  );
}

/** Without an upper bound, x is only where the solve ended, and it may violate rows. */
function checkPoint(facts: LpFacts): Verdict {
  if (facts.isOptimal) return facts.optimality();
  return facts.result.upperBound === undefined ? NO_CLAIM : checkUpperBound(facts);
}

function checkStatus(facts: LpFacts): Verdict {
  const { status, upperBound = null } = facts.result;
  if (status === 'stopped') return NO_CLAIM;
  ensure(facts.isOptimal || upperBound !== null, 'An approximate result needs an "upperBound".');
  return checkPoint(facts);
}

function largestCoordinate(facts: LpFacts): Fraction {
  return facts.point().fractions.reduce((most, x) => (x.gt(most) ? x : most), ZERO);
}

function checkMaxX(facts: LpFacts): Verdict {
  const stated = statedNumber(facts.result, 'maxX', 'exactMaxX');
  const largest = largestCoordinate(facts);
  ensure(
    stated.isExact ? stated.fraction.equals(largest) : stated.value === toNumber(largest),
    '"maxX" is not the largest coordinate of x.',
  );
  return proved();
}

function isClaimed({ result }: LpFacts, field: string): boolean {
  const value = result[field];
  ensure(typeof value === 'boolean', `"${field}" is neither true nor false.`);
  return value;
}

function extremality(facts: LpFacts): Verdict {
  const { examination, relaxation } = facts;
  const open = (reason: string): Verdict =>
    notProved('the extreme point', `That x is an extreme point: ${reason}.`);
  if (!facts.point().isExact) return open('its coordinates are not exact');
  const inside = upperSide(relaxation, facts.placement(), '');
  if (inside.outcome !== 'proved') return open(`it was not proved to be in ${relaxation.name}`);
  const undecided = checkExtremePoint(examination, relaxation, facts.point().fractions);
  return undecided ? open(undecided) : proved(`x is an extreme point of ${relaxation.name}.`);
}

/** Conjecture 1: if there is a cycle, each extreme point has a coordinate of at least 1/2. */
function checkRefutation(facts: LpFacts): Verdict {
  if (!isClaimed(facts, 'refutesConjecture')) return NO_CLAIM;
  const { instance, problem } = facts.examination;
  const { name, inConjecture = false } = facts.relaxation;
  const isFalse = '"refutesConjecture" is false:';
  ensure(inConjecture, `${isFalse} the conjecture is not about ${name}.`);
  ensure(!isFeasible(instance, problem, []), `${isFalse} the graph has no cycle.`);
  ensure(largestCoordinate(facts).lt(HALF), `${isFalse} x has a coordinate of at least 1/2.`);
  return facts.extremality().outcome === 'proved'
    ? proved('x refutes the conjecture: it is an extreme point with every coordinate under 1/2.')
    : notProved(
        'the counterexample',
        'That x refutes the conjecture: it must be an extreme point.',
      );
}

export const LP_CHECKS: Checks<Omit<LpJson, keyof typeof GRAPH_CHECKS>, LpFacts> = {
  solver: ({ examination }) => describesTheRun('solver')(examination),
  stopReason: ({ examination }) => describesTheRun('stopReason')(examination),
  obstruction: ({ examination }) => onlyIfInfeasible(examination),
  relaxation: checkRowKinds,
  value: (facts) => [checkLowerBound(facts), facts.isOptimal ? facts.optimality() : NO_CLAIM],
  exact: (facts) => (facts.value().isExact ? facts.optimality() : NO_CLAIM),
  upperBound: checkUpperBound,
  x: checkPoint,
  y: (facts) => checkOrientation(facts.examination, facts.point()),
  z: (facts) => checkLabels(facts.examination, facts.point()),
  status: checkStatus,
  maxX: checkMaxX,
  exactMaxX: (facts) => (facts.result.exactMaxX === null ? NO_CLAIM : checkMaxX(facts)),
  refutesConjecture: checkRefutation,
  extremePoint: (facts) => (isClaimed(facts, 'extremePoint') ? facts.extremality() : NO_CLAIM),
};
