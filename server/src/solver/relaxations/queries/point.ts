import type Fraction from 'fraction.js';
import { needsLpToTest, relaxationsOf, type Relaxation } from '../../../catalogue/relaxations';
import { within, type Budget, type Control } from '../../../core/budget';
import type { Instance } from '../../../core/graph/instance';
import { parseRational } from '../../../core/numbers/rational';
import type { PointResult, ViolatedRow } from '../../../schema/results';
import type { PointTask } from '../../../schema/task';
import { untestedPoint } from '../../../schema/unfinished';
import { loadSolver } from '../../lp/load';
import {
  leftSideAt,
  membership,
  type Inequality,
  type Membership,
} from '../../separation/membership';
import { membershipByLp } from './projection';

const MAX_TERMS_SHOWN = 12;

function describe(instance: Instance, row: Inequality, point: readonly Fraction[]): ViolatedRow {
  // An upper bound reads better as x ≤ 1 than as −x ≥ −1.
  const sign =
    row.terms.length > 0 && row.terms.every(([, coefficient]) => coefficient.lt(0)) ? -1 : 1;
  const terms = row.terms.slice(0, MAX_TERMS_SHOWN).map(([u, coefficient], i) => {
    const operator = coefficient.mul(sign).lt(0) ? '− ' : i > 0 ? '+ ' : '';
    const size = coefficient.abs().toFraction();
    return `${operator}${size === '1' ? '' : `${size}·`}x(${instance.names[u]})`;
  });
  if (row.terms.length > terms.length) terms.push(`+ … (${row.terms.length} terms)`);
  const right = row.rightSide.mul(sign).toFraction();
  return {
    title: row.title,
    vertices: row.terms.map(([u]) => u),
    inequality: `${terms.join(' ') || '0'} ${sign > 0 ? '≥' : '≤'} ${right}`,
    left: leftSideAt(row, point).mul(sign).toFraction(),
    right,
  };
}

async function test(
  instance: Instance,
  task: PointTask,
  relaxation: Relaxation,
  point: readonly Fraction[],
  budget: Budget,
): Promise<Membership> {
  const { problem, families } = relaxation;
  if (!needsLpToTest(relaxation)) return membership(instance, problem, families, point, budget);
  const withoutLabels = membership(instance, problem, ['cycle'], point, budget);
  if (withoutLabels !== 'inside') return withoutLabels;
  const above = point.findIndex((x) => x.gt(1));
  const minusOne = parseRational('-1');
  if (above >= 0)
    return { title: 'labels of a vertex', terms: [[above, minusOne]], rightSide: minusOne };
  return membershipByLp(instance, relaxation, point, await loadSolver(task.solver), budget);
}

export async function testPoint(
  instance: Instance,
  task: PointTask,
  control: Control<PointResult>,
): Promise<PointResult> {
  const point = task.point.map(parseRational);
  const relaxations = relaxationsOf(task.problem);
  let { verdicts } = untestedPoint(task);
  for (const [i, relaxation] of relaxations.entries()) {
    const share = within(control.secondsLeft() / (relaxations.length - i), control);
    const outcome = await test(instance, task, relaxation, point, share);
    verdicts = verdicts.with(i, {
      relaxation: relaxation.name,
      ...(typeof outcome === 'string'
        ? { verdict: outcome }
        : { verdict: 'outside', violated: describe(instance, outcome, point) }),
    });
    control.report({ kind: 'point', verdicts });
  }
  return { kind: 'point', verdicts };
}
