// The commands that study a polytope, and open the graph with its worst costs.
import { printWorstCosts } from '../features/results/polytope';
import { current } from '../features/state';
import type { Outcome } from '../protocol/messages';
import type { PolytopeResult } from '../schema/polytope';
import type { PolytopeTask } from '../schema/task';
import { describeNothingToDelete, describeObstruction } from '../wording/phrases/graph';
import { CONJECTURE_NOTICE } from '../wording/lp';
import { describePolytope, describePolytopeStatus } from '../wording/polytope';
import type { OpenDocument } from './documents/open-document';

type Begin = (title: string, stop: () => void) => (message: string) => void;

const SUPERSEDED: Outcome = {
  severity: 'information',
  message: 'The work on the polytope ended, because the graph or its relaxation changed.',
};

async function study(openDocument: OpenDocument, begin: Begin): Promise<PolytopeResult | Outcome> {
  const { relaxation } = openDocument.parsed;
  const task: PolytopeTask = {
    kind: 'polytope',
    ...openDocument.taskFields,
    relaxation,
    list: 'orbits',
    explain: true,
  };
  const key = openDocument.polytopeKey;
  const report = begin('Finding the polytope', () => openDocument.polytope.stop());
  const result = await openDocument.polytope.run({
    ...openDocument.assign(task),
    key,
    streams: true,
    onProgress: (known) => report(describePolytope(known)),
  });
  return result ?? (key === openDocument.polytopeKey ? { severity: 'information' } : SUPERSEDED);
}

function warningAbout({ parsed }: OpenDocument, result: PolytopeResult): Outcome | undefined {
  const { problem, obstruction, refutesConjecture } = result;
  if (refutesConjecture) return { severity: 'warning', message: CONJECTURE_NOTICE };
  if (!obstruction) return undefined;
  const message = describeObstruction(parsed.analysis.instance, problem, obstruction);
  return { severity: 'warning', message };
}

export async function findPolytope(openDocument: OpenDocument, begin: Begin): Promise<Outcome> {
  const result = await study(openDocument, begin);
  if ('severity' in result) return result;
  const stop = result.status === 'stopped' ? `; ${describePolytopeStatus(result)}` : '';
  const message = `${describePolytope(result)}${stop}.`;
  return warningAbout(openDocument, result) ?? { severity: 'information', message };
}

export async function openWorstCosts(openDocument: OpenDocument, begin: Begin): Promise<Outcome> {
  const result = current(openDocument.state.polytope) ?? (await study(openDocument, begin));
  if ('severity' in result) return result;
  const { worst, status, problem } = result;
  if (worst?.optimum.value) {
    const text = printWorstCosts(openDocument.parsed.analysis.instance, result, worst);
    return { severity: 'information', text };
  }
  const message =
    status === 'complete' ? describeNothingToDelete(problem) : 'No bad costs were found.';
  return warningAbout(openDocument, result) ?? { severity: 'warning', message };
}
