// The JSON of `fvsg polytope`. Fields may be added, never changed.
import { edgeCount, type Instance } from '../core/graph/instance';
import { parseRational, toNumber } from '../core/numbers/rational';
import type { Problem } from '../core/problems';
import type { Containment, PolytopeResult, PolytopeRow } from './polytope';

interface VertexValueJson {
  vertex: string;
  /** Null for the cost `inf`. */
  value: number | null;
  exact: string;
}

interface RowJson {
  family: PolytopeRow['family'];
  vertices: string[];
  withoutEdges: [string, string][];
  terms: { vertex: string; coefficient: number }[];
  rightSide: number;
}

interface SeparationJson {
  inside: string;
  outside: string;
  point: VertexValueJson[];
  violated: RowJson & { leftSide: string };
}

export interface PolytopeJson {
  problem: Problem;
  vertices: number;
  edges: number;
  relaxation: string;
  status: PolytopeResult['status'];
  stopReason?: PolytopeResult['stopReason'];
  extremePoints: number;
  fractionalPoints: number;
  facets: number;
  symmetries: number | null;
  pointOrbits: number;
  facetOrbits: number;
  forced: string[];
  smallestMaxX: number | null;
  exactSmallestMaxX: string | null;
  smallestMaxXPoint: VertexValueJson[];
  worstGap: number | null;
  exactWorstGap: string | null;
  worstCosts: VertexValueJson[];
  refutesConjecture?: true;
  /** Each `x` is in the order of `worstCosts`. */
  pointList?: { orbit: number; x: string[]; exactMaxX: string; exactGap: string | null }[];
  facetList?: (RowJson & { orbit: number })[];
  against?: {
    relaxation: string;
    contains: boolean | null;
    containedIn: boolean | null;
    separations: SeparationJson[];
  };
  obstruction?: string[];
}

function byVertex({ names }: Instance, values: readonly string[] = []): VertexValueJson[] {
  return values.map((exact, u) => ({
    vertex: names[u],
    value: exact === 'inf' ? null : toNumber(parseRational(exact)),
    exact,
  }));
}

function rowJson({ names }: Instance, row: PolytopeRow): RowJson {
  return {
    family: row.family,
    vertices: row.vertices.map((u) => names[u]),
    withoutEdges: row.withoutEdges.map(([u, v]) => [names[u], names[v]]),
    terms: row.terms.map(([u, coefficient]) => ({ vertex: names[u], coefficient })),
    rightSide: row.rightSide,
  };
}

function listJson(
  instance: Instance,
  { points, facets }: NonNullable<PolytopeResult['list']>,
): Pick<PolytopeJson, 'pointList' | 'facetList'> {
  return {
    pointList: points.flatMap(({ members, maxX, gap }, k) =>
      members.map((x) => ({
        orbit: k + 1,
        x: [...x],
        exactMaxX: String(maxX.exact),
        exactGap: gap?.exact ?? null,
      })),
    ),
    facetList: facets.flatMap(({ members }, k) =>
      members.map((row) => ({ orbit: k + 1, ...rowJson(instance, row) })),
    ),
  };
}

function againstJson(
  instance: Instance,
  [thisInOther, otherInThis]: readonly [Containment, Containment],
): PolytopeJson['against'] {
  const separations = [thisInOther, otherInThis].flatMap(({ inner, outer, witness }) => {
    if (!witness) return [];
    const violated = { ...rowJson(instance, witness.row), leftSide: witness.left };
    return { inside: inner, outside: outer, point: byVertex(instance, witness.x), violated };
  });
  return {
    relaxation: thisInOther.outer,
    contains: otherInThis.holds,
    containedIn: thisInOther.holds,
    separations,
  };
}

export function polytopeJson(instance: Instance, result: PolytopeResult): PolytopeJson {
  const { stopReason, smallestMaxX, worst, list, against, obstruction } = result;
  const namesOf = (vertices: readonly number[]): string[] => vertices.map((u) => instance.names[u]);
  return {
    problem: result.problem,
    vertices: instance.n,
    edges: edgeCount(instance),
    relaxation: result.relaxation,
    status: result.status,
    ...(stopReason && { stopReason }),
    extremePoints: result.extremePoints,
    fractionalPoints: result.fractionalPoints,
    facets: result.facets,
    symmetries: result.symmetries,
    pointOrbits: result.pointOrbits,
    facetOrbits: result.facetOrbits,
    forced: namesOf(result.forced),
    smallestMaxX: smallestMaxX?.value.value ?? null,
    exactSmallestMaxX: smallestMaxX?.value.exact ?? null,
    smallestMaxXPoint: byVertex(instance, smallestMaxX?.x),
    worstGap: worst?.gap.value ?? null,
    exactWorstGap: worst?.gap.exact ?? null,
    worstCosts: byVertex(instance, worst?.costs),
    ...(result.refutesConjecture && { refutesConjecture: true }),
    ...(list && listJson(instance, list)),
    ...(against && { against: againstJson(instance, against) }),
    ...(obstruction && { obstruction: namesOf(obstruction) }),
  };
}
