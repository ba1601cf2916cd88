import { exactly, ONE } from '../../core/numbers/rational';
import type { PointOrbit, PolytopeResult, PolytopeRow, RowFamily } from '../../schema/polytope';
import type { PolytopeTask } from '../../schema/task';
import type { Findings } from './faces/enumeration';
import { writtenRow } from './faces/naming';
import { maxXOf, type Study } from './study';
import { denominatorOf, descending, dot, type Vector } from './geometry/vectors';

/** With `explain`, which is for the editor. */
const MAX_EXPLAINED_ORBITS = 500;
const MAX_EXPLAINED_COORDINATES = 50_000;
const MAX_TIGHT_ROWS = 100;

const FAMILY_ORDER: readonly (RowFamily | null)[] = [
  'loop',
  'cycle',
  '2-pseudotree',
  'weak density',
  'strong density',
  null,
  'lower bound',
  'upper bound',
];

type FacetOrbit = Findings['facets']['all'][number];

function byFamilyAndSize([first]: FacetOrbit, [second]: FacetOrbit): number {
  const [a, b] = [first.label, second.label];
  return (
    FAMILY_ORDER.indexOf(a.family) - FAMILY_ORDER.indexOf(b.family) ||
    a.vertices.length - b.vertices.length ||
    a.withoutEdges.length - b.withoutEdges.length ||
    descending(first.vector, second.vector)
  );
}

/** The points and the facets, in the order in which a person would look for them. */
export function listOf(
  { findings: { points, facets, space }, gaps }: Study,
  { list, explain }: PolytopeTask,
): PolytopeResult['list'] {
  const shownOrbits = explain
    ? Math.min(MAX_EXPLAINED_ORBITS, Math.ceil(MAX_EXPLAINED_COORDINATES / space.free.length))
    : Infinity;
  const shownMembers = list === 'all' ? Infinity : 1;
  const written = ({ vector, label }: FacetOrbit[number]): PolytopeRow =>
    writtenRow(space, vector, label);
  const facetOrbits = facets.all.toSorted(byFamilyAndSize);
  const everyFacet = facetOrbits.flat();
  const tightAt = (point: Vector): PointOrbit['tight'] => {
    const tight = everyFacet.filter(({ vector }) => dot(vector, point) === 0);
    return { rows: tight.slice(0, MAX_TIGHT_ROWS).map(written), count: tight.length };
  };
  const pointOrbits = points.all
    .map((members, k) => {
      const point = members[0].vector;
      const one = denominatorOf(point);
      const sum = point.reduce((a, b) => a + b) / one;
      const gap = gaps[k] ?? (one === 1 ? ONE : undefined);
      return { members, point, sum, isWhole: one === 1, gap: gap && exactly(gap) };
    })
    .sort(
      (a, b) =>
        (b.gap?.value ?? 1) - (a.gap?.value ?? 1) ||
        Number(a.isWhole) - Number(b.isWhole) ||
        a.sum - b.sum ||
        descending(a.point, b.point),
    );
  return {
    points: pointOrbits.slice(0, shownOrbits).map(({ members, point, gap }) => ({
      size: members.length,
      members: members.slice(0, shownMembers).map(({ vector }) => space.written(vector)),
      maxX: exactly(maxXOf(point, space)),
      gap: gap ?? null,
      ...(explain && { tight: tightAt(point) }),
    })),
    facets: facetOrbits.slice(0, shownOrbits).map((members) => ({
      size: members.length,
      members: members.slice(0, shownMembers).map(written),
    })),
  };
}
