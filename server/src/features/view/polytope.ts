import type { Instance } from '../../core/graph/instance';
import { formatQuantity } from '../../core/numbers/format';
import { exactly, parseRational } from '../../core/numbers/rational';
import { counted } from '../../core/plural';
import type { DrawnGraph } from '../../drawing/figure/overlay';
import { printPoint } from '../../language/print';
import type { OptionView, PolytopeRowView, PolytopeView, ViewQuery } from '../../protocol/view';
import type { PointOrbit, PolytopeResult, PolytopeRow } from '../../schema/polytope';
import {
  describeFamily,
  describeInequality,
  describePolytopeStatus,
  describeRowName,
  describeValues,
  polytopeFacts,
} from '../../wording/polytope';
import { offersPolytope } from '../results/polytope';
import type { DocumentState } from '../state';
import { correspondence, type Correspondence } from './excerpt';

const MAX_VALUES_IN_LIST = 18;

/** A point stays chosen while a run adds others before it. */
const idOf = ({ members: [x] }: PointOrbit): string => x.join();

function rowView(
  instance: Instance,
  { toDrawn }: Correspondence,
  row: PolytopeRow,
  copies = 1,
): PolytopeRowView {
  const { family, vertices, withoutEdges } = row;
  const inequality = describeInequality(instance, row);
  const isBound = family === 'lower bound' || family === 'upper bound';
  return {
    id: inequality,
    title: describeFamily(instance, row),
    shape: family === 'cycle' ? 'cycle' : isBound ? 'points' : 'set',
    vertices: vertices.map(toDrawn),
    withoutEdges: withoutEdges.map(([u, v]) => [toDrawn(u), toDrawn(v)]),
    cells: [family ?? 'sum of rows', inequality, copies > 1 ? `× ${copies}` : ''],
    tooltip: `${describeRowName(instance, row)}\n${inequality}`,
  };
}

function pointView(instance: Instance, orbit: PointOrbit): OptionView {
  const { members, gap, size, maxX } = orbit;
  const values = describeValues(instance, members[0], MAX_VALUES_IN_LIST);
  return {
    id: idOf(orbit),
    cells: [gap ? `gap ${formatQuantity(gap)}` : '', values, size > 1 ? `× ${size}` : ''],
    tooltip: `${values}\nmaxX ${formatQuantity(maxX)}; ${counted(size, 'point')} in its orbit`,
  };
}

function headingOf(title: string, shown: number, all: number): string {
  return shown < all ? `${title} (${shown} of ${all})` : title;
}

function chosenView(
  instance: Instance,
  { relaxation }: PolytopeResult,
  { members: [x], gap, maxX }: PointOrbit,
  { fromDrawn }: Correspondence,
): PolytopeView['chosen'] {
  const withGap = gap ? `, gap ${formatQuantity(gap)}` : '';
  return {
    summary: `An extreme point of ${relaxation}: maxX ${formatQuantity(maxX)}${withGap}`,
    x: fromDrawn.map((u) => (u < 0 ? null : exactly(parseRational(x[u])))),
    lines: printPoint(instance.names, x),
  };
}

/** The lists are sent only while their pane is open. */
export function polytopeView(
  state: DocumentState,
  graph: DrawnGraph,
  query: ViewQuery,
): PolytopeView | undefined {
  const isRunning = Boolean(state.running?.includes('polytope'));
  if (!state.polytope || !query.polytope) {
    const isOffered = state.polytope ?? (isRunning || offersPolytope(state));
    return isOffered ? { isRunning } : undefined;
  }
  const { result, instance, outdated } = state.polytope;
  const { points = [], facets = [] } = result.list ?? {};
  const match = correspondence(instance, graph);
  const chosen = points.find((orbit) => idOf(orbit) === query.polytope?.point);
  const tight = chosen?.tight;
  const status = isRunning ? 'running' : describePolytopeStatus(result);
  const facts = [[result.relaxation, `polytope, ${status}`], ...polytopeFacts(result)];
  const ofOrbits = (result.symmetries ?? 1) > 1 ? ', one from each orbit' : '';
  const known = result.status === 'complete' ? '' : ' known so far';
  return {
    isRunning,
    outdated,
    isComplete: result.status !== 'stopped',
    facts: facts.map((fact) => fact.join(' ')),
    hasWorstCosts: Boolean(result.worst?.optimum.value),
    pointsHeading: headingOf(
      `Extreme points${known}${ofOrbits}`,
      points.length,
      result.pointOrbits,
    ),
    points: points.map((orbit) => pointView(instance, orbit)),
    rowsHeading: tight
      ? headingOf(`Facets${known} that are tight at this point`, tight.rows.length, tight.count)
      : headingOf(`Facets${known}${ofOrbits}`, facets.length, result.facetOrbits),
    rows:
      tight?.rows.map((row) => rowView(instance, match, row)) ??
      facets.map(({ members, size }) => rowView(instance, match, members[0], size)),
    chosen: chosen && chosenView(instance, result, chosen, match),
  };
}
