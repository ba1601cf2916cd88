// One sentence for each step that an algorithm recorded.
import { ALGORITHM_DEFINITIONS } from '../catalogue/algorithms';
import { ROW_TITLES } from '../catalogue/rows';
import { formatBound } from '../core/numbers/format';
import type { Quantity } from '../core/numbers/rational';
import { counted } from '../core/plural';
import { PROBLEM_DEFINITIONS, type Problem } from '../core/problems';
import type { SolveResult, Step } from '../schema/results';
import { captionOfRun } from './captions';
import { equals, shortBound } from './phrases/quantities';

const MAX_LISTED_LABELS = 6;
/** An x this close below 1/2 counts as 1/2. */
const TOLERANCE = 1e-9;

/** How the drawing writes vertices and numbers. A sentence beside it must write them the same way. */
export interface Notation {
  readonly vertex: (u: number) => string;
  readonly quantity: (quantity: Quantity) => string;
}

export const RAISED_ROW_TITLES = {
  cycle: ROW_TITLES.cycle,
  'two-pseudotree': ROW_TITLES['two-pseudotree'],
  'weak-density': `${ROW_TITLES['weak-density']} row`,
} as const;

export function listLabels(
  vertices: readonly number[],
  notation: Notation,
  separator = ', ',
): string {
  const labels = vertices.slice(0, MAX_LISTED_LABELS).map(notation.vertex);
  if (vertices.length > MAX_LISTED_LABELS) {
    labels.push(`… (${counted(vertices.length, 'vertex', 'vertices')})`);
  }
  return labels.join(separator);
}

export function openingSentence({ algorithm, relaxation }: SolveResult): string {
  return ALGORITHM_DEFINITIONS[algorithm].stepValues === 'residual'
    ? 'At the start every dual is 0, so each vertex has its whole cost left to pay.'
    : `At the start nothing is taken; each round solves ${relaxation} on what remains.`;
}

export function closingSentence(run: SolveResult): string {
  return `Every vertex of the set is needed. ${captionOfRun(run)}.`;
}

export function sentenceOf(step: Step, problem: Problem, notation: Notation): string {
  const { forbidden } = PROBLEM_DEFINITIONS[problem];
  const list = (vertices: readonly number[]): string => listLabels(vertices, notation);
  switch (step.kind) {
    case 'prune': {
      const lie = step.vertices.length === 1 ? 'lies' : 'lie';
      return `Prune ${list(step.vertices)}, which ${lie} on no ${forbidden} of what remains.`;
    }
    case 'raise': {
      const members = listLabels(step.vertices, notation, step.row === 'cycle' ? ' – ' : ', ');
      const of = step.row === 'weak-density' ? ' of' : '';
      return (
        `Raise the dual of the ${RAISED_ROW_TITLES[step.row]}${of} ${members} ` +
        `by ${notation.quantity(step.amount)}: ${list([step.tight])} becomes tight and is taken. ` +
        `The lower bound is now ${shortBound(step.bound)}.`
      );
    }
    case 'round': {
      const taken = new Set(step.taken);
      const smallestTaken = step.x
        .filter((_, i) => taken.has(step.support[i]))
        .reduce((a, b) => (b.value < a.value ? b : a), { value: 1, exact: '1' });
      const why =
        smallestTaken.value >= 0.5 - TOLERANCE
          ? 'take each vertex with x ≥ 1/2'
          : `no x reaches 1/2, so take the largest, x ${equals(smallestTaken, notation.quantity)}`;
      const value = notation.quantity(step.value);
      return `The LP of what remains has value ${value}; ${why}: ${list(step.taken)}.`;
    }
    case 'complete':
      return `The run was stopped. To make the set feasible, take ${list(step.taken)} without an LP.`;
    case 'second-lp':
      return (
        `This set costs ${notation.quantity(step.cost)}, which is over ${step.factor} × ` +
        `the lower bound ${formatBound(step.bound)}. So a second LP is needed: start again ` +
        `with ${step.relaxation}, whose extreme points have an x ≥ 1/${step.factor}.`
      );
    case 'first-set':
      return `The second set is no cheaper, so keep the first: ${list(step.taken)}.`;
    case 'reverse-delete': {
      const outcome = step.needed
        ? `stays in the set, because putting it back would create a ${forbidden}`
        : 'goes back into the graph, because the rest of the set is enough';
      return `Reverse-delete: ${list([step.vertex])} ${outcome}.`;
    }
  }
}
