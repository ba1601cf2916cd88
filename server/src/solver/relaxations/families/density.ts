import type { Budget } from '../../../core/budget';
import { DensityOracle } from '../../separation/density';
import { floatingPoint, SeenSets, type Point, type SearchGraph } from '../../separation/point';
import { activityOf, type Family, type Formulation, type Row } from './formulation';

type DensityKind = 'weak-density' | 'strong-density';

/** How far from the known inner point towards the solver's point the oracle is asked first. */
const STRIDE = 0.4;
const INNER_TRIES = 4;

/** Σ_{u∈S} (d_S(u) − 1)·x_u ≥ |E[S]| − |S|, plus 1 for strong density, where S needs an edge. */
function densityRow(
  graph: SearchGraph,
  kind: DensityKind,
  vertices: readonly number[],
): Row | undefined {
  const inside = new Uint8Array(graph.n);
  for (const u of vertices) inside[u] = 1;
  const [indices, values]: number[][] = [[], []];
  let arcs = 0;
  for (const u of vertices) {
    let degree = 0;
    for (let arc = graph.start[u]; arc < graph.start[u + 1]; arc++)
      degree += inside[graph.neighbour[arc]];
    arcs += degree;
    if (degree === 1) continue;
    indices.push(u);
    values.push(degree - 1);
  }
  const rightSide = arcs / 2 - vertices.length + Number(kind === 'strong-density');
  return arcs > 0 ? { name: { kind, vertices }, indices, values, rightSide } : undefined;
}

/**
 * The solver's points zigzag, and rows that cut only them converge slowly. So the oracle is first
 * asked about a point between it and one known to be inside (Ben-Ameur and Neto's in-out method).
 */
function densityFamily(formulation: Formulation, kind: DensityKind): Family {
  const { graph, rows } = formulation;
  const seen = new SeenSets();
  let inner = new Float64Array(graph.n).fill(1 / 2);
  const violatedSets = (point: Point, budget: Budget): number[][] => {
    const oracle = new DensityOracle(graph, point, budget);
    return kind === 'strong-density'
      ? oracle.strong()
      : [oracle.weak()].filter((set) => set !== undefined);
  };
  const add = (sets: readonly number[][], point: Point): void => {
    for (const vertices of sets) {
      const row = densityRow(graph, kind, vertices);
      const violated =
        row && activityOf(row, point.values) < row.rightSide * point.one - point.tolerance / 2;
      if (violated && seen.isNew(vertices)) formulation.addRow(row);
    }
  };
  return {
    separate(point, budget) {
      const before = rows.length;
      for (let tries = 0; tries < INNER_TRIES && point.tolerance > 0; tries++) {
        const between = inner.map((x, u) => x + STRIDE * (point.values[u] - x));
        const sets = violatedSets(floatingPoint(between), budget);
        add(sets, point);
        if (sets.length > 0) break;
        inner = between;
      }
      if (rows.length === before) add(violatedSets(point, budget), point);
    },
  };
}

export const weakDensityFamily = (formulation: Formulation): Family =>
  densityFamily(formulation, 'weak-density');

export const strongDensityFamily = (formulation: Formulation): Family =>
  densityFamily(formulation, 'strong-density');
