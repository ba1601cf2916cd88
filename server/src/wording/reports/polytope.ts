// A polytope as lines of text, for a terminal.
import type { Instance } from '../../core/graph/instance';
import { formatQuantity } from '../../core/numbers/format';
import { grouped } from '../../core/plural';
import type { Containment, PolytopeResult } from '../../schema/polytope';
import { describeObstruction } from '../phrases/graph';
import { CONJECTURE_NOTICE } from '../lp';
import { listNames, nameOf } from '../phrases/names';
import {
  describeInequality,
  describePolytopeStatus,
  describeRowName,
  describeValues,
  polytopeFacts,
} from '../polytope';
import { table } from '../phrases/table';

const MAX_NAME_COLUMN_WIDTH = 50;

function reportLists(instance: Instance, { list }: PolytopeResult): string[] {
  if (!list) return [];
  const points = list.points.map(({ size, gap, maxX, members }) => [
    grouped(size),
    gap ? formatQuantity(gap) : '–',
    formatQuantity(maxX),
    ...members[0],
  ]);
  const facets = list.facets.map(({ size, members: [row] }) => [
    grouped(size),
    describeRowName(instance, row),
    describeInequality(instance, row),
  ]);
  const names = instance.names.map((_, u) => nameOf(instance, u));
  return [
    '',
    'Extreme points, one from each orbit:',
    ...table([['copies', 'gap', 'maxX', ...names], ...points]),
    '',
    'Facets, one from each orbit:',
    ...table([['copies', 'name', 'row'], ...facets], MAX_NAME_COLUMN_WIDTH),
  ];
}

function describeRelation([first, second]: readonly [Containment, Containment]): string[] {
  if (first.holds === null || second.holds === null) {
    return [first, second].map(({ inner, outer, holds }) => {
      if (holds === null)
        return `The run stopped before it knew whether ${outer} contains ${inner}.`;
      return `${outer} ${holds ? 'contains' : 'does not contain'} ${inner}.`;
    });
  }
  const both = `${first.inner} and ${first.outer}`;
  if (first.holds && second.holds) return [`${both} are the same polytope on this graph.`];
  if (!first.holds && !second.holds) return [`Neither of ${both} contains the other.`];
  const { inner, outer } = first.holds ? first : second;
  return [`${outer} contains ${inner} on this graph, and is larger.`];
}

function reportWitness(instance: Instance, { inner, outer, witness }: Containment): string[] {
  if (!witness) return [];
  const { x, row, left } = witness;
  return table([
    [`A point of ${inner}`, describeValues(instance, x)],
    [`A row of ${outer}`, describeRowName(instance, row)],
    ['', `${describeInequality(instance, row)}, but the left side is ${left}`],
  ]);
}

export function reportPolytope(
  instance: Instance,
  result: PolytopeResult,
  stoppedBy: string,
): string[] {
  const { problem, worst, forced, obstruction, against } = result;
  const rows = [
    ['Relaxation', result.relaxation],
    ['Status', describePolytopeStatus(result, stoppedBy)],
    ...polytopeFacts(result),
  ];
  if (obstruction)
    return [...table(rows), describeObstruction(instance, problem, obstruction, Infinity)];
  if (worst && worst.optimum.value > 0)
    rows.push(['Worst costs', describeValues(instance, worst.costs, Infinity)]);
  if (forced.length > 0) rows.push(['Always x = 1', listNames(instance, forced, Infinity)]);
  return [
    ...table(rows),
    ...(result.refutesConjecture ? ['', CONJECTURE_NOTICE] : []),
    ...(against ? ['', ...describeRelation(against)] : []),
    ...(against ?? []).flatMap((containment) => reportWitness(instance, containment)),
    ...reportLists(instance, result),
  ];
}
