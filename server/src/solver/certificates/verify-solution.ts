import type Fraction from 'fraction.js';
import { ALGORITHM_DEFINITIONS, ALGORITHMS } from '../../catalogue/algorithms';
import { costOfSet, integerCosts } from '../../core/graph/cost';
import { isFeasible } from '../../core/graph/forbidden';
import type { Instance } from '../../core/graph/instance';
import { formatQuantity, formatRatio, ratioOf } from '../../core/numbers/format';
import { exactly, fromNumber, gcd, parseRational } from '../../core/numbers/rational';
import { PROBLEM_DEFINITIONS } from '../../core/problems';
import { showBound, statedNumber, type Examination } from './claims';
import { ensure } from './rows';

/** Every set's cost is a multiple of the costs' greatest common divisor, so a bound rounds up to one. */
function roundedUp(instance: Instance, bound: Fraction): Fraction {
  const costs = integerCosts(instance.exactCost);
  const common = costs?.numerators.reduce(gcd, 0n);
  if (!costs || !common) return bound;
  const step = parseRational(`${common}/${costs.denominator}`);
  return bound.div(step).ceil().mul(step);
}

/** Checks what a result of `solve` says, given the value of its dual. */
export function verifySolution({
  instance,
  problem,
  result,
  reader,
  bound: dualBound,
  proved,
  notProved,
}: Examination): void {
  const { status, algorithm } = result;
  ensure(
    status === 'optimal' || status === 'feasible',
    `${JSON.stringify(status)} is not a status of a solution.`,
  );
  const set = reader.vertices(result.set, '"set"');
  const undeletable = set.find((u) => instance.cost[u] === Infinity);
  ensure(
    undeletable === undefined,
    `The set contains ${JSON.stringify(instance.names[undeletable ?? 0])}, which costs inf.`,
  );
  ensure(
    isFeasible(instance, problem, set),
    `The set is not feasible: deleting it leaves a ${PROBLEM_DEFINITIONS[problem].forbidden}.`,
  );
  const cost = costOfSet(instance, set);
  const statedCost = statedNumber(result, 'cost', 'exactCost');
  const costAgrees =
    cost.exact === null
      ? !statedCost.exact && Math.abs(statedCost.value - cost.value) <= 1e-9 * cost.value
      : statedCost.value === cost.value &&
        (statedCost.exact?.toFraction() ?? cost.exact) === cost.exact;
  ensure(
    costAgrees,
    `The set costs ${cost.exact ?? cost.value}, not ${statedCost.exact?.toFraction() ?? statedCost.value}.`,
  );
  proved.push(`The set is feasible, and costs ${formatQuantity(cost)}.`);

  // Only a search can have a bound that is higher than its dual, and it leaves no certificate.
  const searched = ALGORITHMS.some(
    (name) => name === algorithm && ALGORITHM_DEFINITIONS[name].searches,
  );
  const bound = searched ? roundedUp(instance, dualBound) : dualBound;
  const stated = statedNumber(result, 'lowerBound', 'exactLowerBound');
  const follows = stated.exact ? stated.exact.lte(bound) : fromNumber(stated.value).lte(bound);
  ensure(
    follows || searched,
    `The lower bound ${stated.value} does not follow: the dual proves only ${showBound(bound)}.`,
  );
  ensure(stated.value <= cost.value, `The lower bound ${stated.value} is above the set’s cost.`);
  const ratio = ratioOf(cost, { value: stated.value, exact: stated.exact?.toFraction() ?? null });
  ensure(
    result.ratio === undefined || result.ratio === (ratio?.value ?? null),
    '"ratio" is not the cost divided by the lower bound.',
  );
  proved.push(`No feasible set costs less than ${showBound(bound)}.`);
  if (!follows)
    notProved.push(
      `That ${stated.value} is a lower bound: it comes from a search, which leaves no certificate.`,
    );

  const provedRatio = ratioOf(cost, exactly(bound));
  if (provedRatio?.exact === '1') {
    proved.push('The set is optimal.');
    return;
  }
  ensure(
    status !== 'optimal' || (searched && stated.value === cost.value),
    'The status is "optimal", but the bound is below the cost.',
  );
  if (provedRatio)
    proved.push(`The set costs at most ${formatRatio(provedRatio)} times the optimum.`);
  notProved.push('That the set is optimal.');
}
