import { PROBLEM_DEFINITIONS, type Problem } from '../core/problems';
import { countOf, describeRun, shortBound } from '../wording/captions';
import { equation, shortName, shortQuantity } from '../drawing/figure/text';
import type { SolveResult, Step } from '../schema/results';

const MAX_LISTED = 6;

export const ROW_TITLES = {
  cycle: 'cycle',
  'two-pseudotree': '2-pseudotree',
  'weak-density': 'weak density row',
} as const;

const FORBIDDEN: Readonly<Record<Problem, string>> = {
  fvs: 'cycle',
  pfds: 'minimal 2-pseudotree',
  sfvs: 'cycle through a terminal',
};

export function listOf(
  vertices: readonly number[],
  names: readonly string[],
  joint = ', ',
): string {
  const listed = vertices.slice(0, MAX_LISTED).map((u) => shortName(names[u]));
  const whole = countOf(vertices.length, 'vertex', 'vertices');
  return listed.join(joint) + (vertices.length > MAX_LISTED ? `${joint}… (${whole})` : '');
}

export function openingSentence({ algorithm, relaxation }: SolveResult): string {
  return algorithm === 'primal-dual'
    ? 'At the start every dual is 0, so each vertex has its whole cost left to pay.'
    : `At the start nothing is taken; each round solves ${relaxation} on what remains.`;
}

export function closingSentence(run: SolveResult): string {
  return `No vertex of the set can be spared. ${describeRun(run)}.`;
}

export function sentenceOf(step: Step, problem: Problem, names: readonly string[]): string {
  const list = (vertices: readonly number[]): string => listOf(vertices, names);
  switch (step.kind) {
    case 'prune': {
      const lie = step.vertices.length === 1 ? 'lies' : 'lie';
      return `Prune ${list(step.vertices)}, which ${lie} on no ${PROBLEM_DEFINITIONS[problem].forbidden} of what remains.`;
    }
    case 'raise': {
      const members = listOf(step.vertices, names, step.row === 'cycle' ? ' – ' : ', ');
      const row = `${ROW_TITLES[step.row]}${step.row === 'weak-density' ? ' of' : ''} ${members}`;
      return (
        `Raise the dual of the ${row} by ${shortQuantity(step.amount)}: ${list([step.tight])} ` +
        `turns tight and is taken, and the lower bound is now ${shortBound(step.bound)}.`
      );
    }
    case 'round': {
      const taken = new Set(step.taken);
      const least = step.x
        .filter((_, i) => taken.has(step.support[i]))
        .reduce((a, b) => (b.value < a.value ? b : a), { value: 1, exact: '1' });
      const why =
        least.value >= 0.5 - 1e-9
          ? 'take each vertex with x ≥ 1/2'
          : `no x reaches 1/2, so take the largest, ${equation('x', shortQuantity(least))}`;
      return `The LP of what remains has value ${shortQuantity(step.value)}; ${why}: ${list(step.taken)}.`;
    }
    case 'complete':
      return `The run was stopped, so take ${list(step.taken)} without an LP to make the set feasible.`;
    case 'reverse-delete':
      return step.needed
        ? `Reverse-delete: ${list([step.vertex])} stays in the set, as putting it back would leave a ${PROBLEM_DEFINITIONS[problem].forbidden}.`
        : `Reverse-delete: ${list([step.vertex])} goes back into the graph, as the others are enough.`;
  }
}
