// What is said about a polytope, in parts that the terminal and the editor share.
import { POLYTOPE_LIMITS } from '../catalogue/polytope-limits';
import type { Instance } from '../core/graph/instance';
import { formatQuantity, formatValue } from '../core/numbers/format';
import { counted, grouped } from '../core/plural';
import type { ExactPoint, PolytopeResult, PolytopeRow } from '../schema/polytope';
import { listNames, nameOf } from './phrases/names';
import { describeStop } from './phrases/stops';

const MAX_VALUES_SHOWN = 40;

/** Such as `2·x(a) + x(b) ≥ 2`. An upper bound reads better as x ≤ 1 than as −x ≥ −1. */
export function describeInequality(instance: Instance, { terms, rightSide }: PolytopeRow): string {
  const sign = terms.length > 0 && terms.every(([, coefficient]) => coefficient < 0) ? -1 : 1;
  const written = terms.map(([u, coefficient], i) => {
    const operator = sign * coefficient < 0 ? '− ' : i > 0 ? '+ ' : '';
    const size = Math.abs(coefficient);
    return `${operator}${size === 1 ? '' : `${size}·`}x(${nameOf(instance, u)})`;
  });
  return `${written.join(' ') || '0'} ${sign > 0 ? '≥' : '≤'} ${sign * rightSide}`;
}

/** The row's family, with the edges that it leaves out. */
export function describeFamily(instance: Instance, { family, withoutEdges }: PolytopeRow): string {
  const edges = withoutEdges.map((ends) => listNames(instance, ends, 2, ' -- ')).join(', ');
  return (family ?? 'sum of rows') + (edges && ` without ${edges}`);
}

/** Such as `weak density of {a, b, c, d} without a -- b`. */
export function describeRowName(instance: Instance, row: PolytopeRow): string {
  const { family, vertices } = row;
  const list = listNames(instance, vertices, MAX_VALUES_SHOWN, family === 'cycle' ? ' -- ' : ', ');
  if (family === 'cycle') return `cycle ${list} -- ${nameOf(instance, vertices[0])}`;
  const set = vertices.length === 1 ? list : `{${list}}`;
  const name = family ?? 'sum of rows';
  return `${name} of ${set}${describeFamily(instance, row).slice(name.length)}`;
}

/** Coordinates or costs, such as `a = 1/2, b = 1, and 0 elsewhere`. */
export function describeValues(
  instance: Instance,
  values: ExactPoint,
  limit = MAX_VALUES_SHOWN,
): string {
  const positive = values.flatMap((value, u) => (value === '0' ? [] : [u]));
  if (positive.length === 0) return '0 everywhere';
  const shown = positive.slice(0, limit).map((u) => `${nameOf(instance, u)} = ${values[u]}`);
  if (positive.length > limit) shown.push(`… ${grouped(positive.length - limit)} more`);
  if (positive.length < values.length) shown.push('and 0 elsewhere');
  return shown.join(', ');
}

export function describePolytopeStatus(result: PolytopeResult, interruptedBy?: string): string {
  const { status, stopReason } = result;
  if (status !== 'stopped') return status === 'complete' ? 'complete, in exact arithmetic' : status;
  if (stopReason !== 'size') return describeStop(stopReason, interruptedBy);
  const { deletableVertices, points } = POLYTOPE_LIMITS;
  return (
    'stopped: too large to enumerate ' +
    `(the main limits are ${deletableVertices} deletable vertices and ${grouped(points)} points)`
  );
}

/** Each fact as a title and a text. A run that stopped gives only bounds. */
export function polytopeFacts(result: PolytopeResult): [string, string][] {
  const { status, smallestMaxX, worst, symmetries } = result;
  if (!worst) return [];
  const [atLeast, atMost] = status === 'complete' ? ['', ''] : ['at least ', 'at most '];
  const inOrbits = (count: number, orbits: number): string =>
    atLeast + grouped(count) + (orbits < count ? `, in ${counted(orbits, 'orbit')}` : '');
  const fractional = `; ${grouped(result.fractionalPoints)} fractional`;
  const reached = ` (optimum ${formatQuantity(worst.optimum)}, LP ${formatQuantity(worst.lpValue)})`;
  const facts: [string, string | null][] = [
    ['Symmetries', symmetries === null ? null : grouped(symmetries)],
    ['Extreme points', inOrbits(result.extremePoints, result.pointOrbits) + fractional],
    ['Facets', result.facets > 0 || !atLeast ? inOrbits(result.facets, result.facetOrbits) : null],
    ['Smallest maxX', smallestMaxX && atMost + formatQuantity(smallestMaxX.value)],
    ['Worst gap', atLeast + formatValue(worst.gap) + (worst.optimum.value > 0 ? reached : '')],
  ];
  return facts.filter((fact): fact is [string, string] => fact[1] !== null);
}

/** One line, for a lens or a progress report. */
export function describePolytope(result: PolytopeResult): string {
  const { relaxation, status, extremePoints, facets, worst } = result;
  if (!worst) return `${relaxation} polytope is empty`;
  const points = counted(extremePoints, 'extreme point');
  const gap = formatQuantity(worst.gap);
  return status === 'complete'
    ? `${relaxation} polytope: ${points}, ${counted(facets, 'facet')}, worst gap ${gap}`
    : `${relaxation} polytope: at least ${points}, worst gap at least ${gap}`;
}
