// Replays the steps that the algorithm recorded. Nothing is decided or computed again here.
import { ALGORITHM_DEFINITIONS } from '../../catalogue/algorithms';
import type { Quantity } from '../../core/numbers/rational';
import type { Highlight } from '../../drawing/figure/overlay';
import { costQuantity } from '../../drawing/figure/text';
import type { StepView } from '../../protocol/view';
import type { SolveResult, Step } from '../../schema/results';
import {
  closingSentence,
  openingSentence,
  RAISED_ROW_TITLES,
  sentenceOf,
} from '../../wording/steps';
import type { Computed } from '../state';
import { drawnOf, type Correspondence } from './excerpt';
import { notationOf } from './notation';

/** The steps, with a frame for the start and one for the end. */
export function frameCountOf({ steps, status }: SolveResult): number {
  return steps?.length && status !== 'infeasible' ? steps.length + 2 : 0;
}

/** The state after the first `index` steps. */
export function frameOf(
  { result, instance }: Computed<SolveResult>,
  index: number,
  match: Correspondence,
): StepView {
  const { steps = [], problem } = result;
  const step: Step | undefined = steps[index - 1];
  const taken = new Set<number>();
  const pruned = new Set<number>();
  const residuals = new Map<number, Quantity>();
  for (const done of steps.slice(0, index)) {
    if (done.kind === 'prune') {
      for (const u of done.vertices) pruned.add(u);
    } else if (done.kind === 'raise') {
      done.vertices.forEach((u, i) => residuals.set(u, done.residuals[i]));
      taken.add(done.tight);
    } else if (done.kind === 'reverse-delete') {
      // This phase looks at the whole graph again.
      pruned.clear();
      if (!done.needed) taken.delete(done.vertex);
    } else if (done.kind === 'second-lp') {
      taken.clear();
    } else {
      if (done.kind === 'first-set') taken.clear();
      for (const u of done.taken) taken.add(u);
    }
  }

  const valueKind = ALGORITHM_DEFINITIONS[result.algorithm].stepValues ?? 'x';
  const valueOf =
    valueKind === 'x'
      ? roundValues(step, taken)
      : (u: number) => residuals.get(u) ?? costQuantity(instance.exactCost[u]);
  const ended = index > steps.length;
  const highlight = step && highlightOf(step);
  const startOrEnd = ended ? closingSentence(result) : openingSentence(result);
  return {
    index,
    sentence: step ? sentenceOf(step, problem, notationOf(instance)) : startOrEnd,
    valueKind,
    values: match.fromDrawn.map((u) => {
      const value = u < 0 ? null : valueOf(u);
      return value && Number.isFinite(value.value) ? value : null;
    }),
    chosen: drawnOf(taken, match),
    chosenAs: ended ? undefined : 'taken',
    pruned: ended ? [] : drawnOf(pruned, match),
    highlight: highlight && { ...highlight, vertices: highlight.vertices.map(match.toDrawn) },
  };
}

/** Vertices taken in earlier rounds are no longer in the LP, and have no x. */
function roundValues(step: Step | undefined, taken: Set<number>): (u: number) => Quantity | null {
  if (step?.kind !== 'round') return () => null;
  const x = new Map(step.support.map((u, i) => [u, step.x[i]]));
  const zero = { value: 0, exact: step.value.exact && '0' };
  return (u) => x.get(u) ?? (taken.has(u) ? null : zero);
}

function highlightOf(step: Step): Highlight | undefined {
  switch (step.kind) {
    case 'second-lp':
      return undefined;
    case 'prune':
      return { title: 'just pruned', shape: 'points', vertices: step.vertices };
    case 'raise': {
      const shape = step.row === 'cycle' ? 'cycle' : 'set';
      return { title: `${RAISED_ROW_TITLES[step.row]} raised`, shape, vertices: step.vertices };
    }
    case 'reverse-delete':
      return { title: 'being tested', shape: 'points', vertices: [step.vertex] };
    default:
      return { title: 'just taken', shape: 'points', vertices: step.taken };
  }
}
