import {
  requireRelaxation,
  type FamilyName,
  type Relaxation,
} from '../../../catalogue/relaxations';
import { FAMILY_OF_ROW, type RowName } from '../../../catalogue/rows';
import type { Budget } from '../../../core/budget';
import { findObstruction } from '../../../core/graph/forbidden';
import { edgeCount, type Instance } from '../../../core/graph/instance';
import { fromNumber, parseRational } from '../../../core/numbers/rational';
import { counted } from '../../../core/plural';
import { forbidsCycles } from '../../../core/problems';
import { asciiJson } from '../../../schema/json-text';
import type { ModelResult } from '../../../schema/results';
import type { ModelTask } from '../../../schema/task';
import { RowBook, type WrittenRow } from '../../certificates/rows';
import { loadSolver } from '../../lp/load';
import { Answer } from '../answer';
import { Program } from '../program';
import { FULL_ROWS } from './full-rows';
import { writeLp, writeMps } from './writers';

/** About 100 MB of text. A polynomial-size form beyond this is replaced by generated rows. */
const MAX_TERMS = 6_000_000;
/** HiGHS and other solvers take a number this large for infinity. */
const INFINITE_ELSEWHERE = 1e20;
const COMMENT_WIDTH = 76;

/** Undefined if the family has no polynomial-size form, or that is too large or too slow to write. */
function fullRows(book: RowBook, family: FamilyName, budget: Budget): WrittenRow[] | undefined {
  const rows: WrittenRow[] = [];
  let terms = 0;
  const all = FULL_ROWS[family];
  if (!all) return undefined;
  const limit = family === 'orientation' ? Infinity : MAX_TERMS;
  for (const row of all(book)) {
    terms += row.terms.length;
    rows.push(row);
    if (terms > limit) return undefined;
    if (rows.length % 1024 === 0 && budget.shouldStop()) return undefined;
  }
  return rows;
}

async function generatedRows(
  instance: Instance,
  task: ModelTask,
  relaxation: Relaxation,
  budget: Budget,
): Promise<{ names: RowName[]; finished: boolean }> {
  const vertices = findObstruction(instance, task.problem);
  if (vertices) {
    const kind = (['cycle', 'two-pseudotree', 'weak-density', 'strong-density'] as const).find(
      (own) => relaxation.families.includes(own),
    );
    return { names: [{ kind: kind ?? 'cycle', vertices }], finished: true };
  }
  const program = new Program(instance, relaxation, await loadSolver(task.solver), {
    everyOptimum: true,
  });
  try {
    const iterate = program.solve(budget);
    const all = new Answer(program, iterate).dual(() => true);
    return { names: all.map(({ name }) => name), finished: !iterate.stopReason };
  } finally {
    program.dispose();
  }
}

/** Whether the rows written in full already force an integer point to be a solution. */
function integerPointsAreSolutions({ problem }: ModelTask, full: readonly FamilyName[]): boolean {
  return (
    full.includes('cycle') ||
    full.includes('complete-orientation') ||
    (!forbidsCycles(problem) && full.includes('orientation'))
  );
}

function wrap(text: string): string[] {
  return (
    text.match(new RegExp(`\\S.{0,${COMMENT_WIDTH - 1}}(?=\\s|$)|\\S{${COMMENT_WIDTH}}`, 'g')) ?? []
  );
}

function isWrittenExactly(instance: Instance, u: number): boolean {
  const cost = instance.cost[u];
  return (
    cost === Infinity ||
    [parseRational(String(cost)), fromNumber(cost)].some((written) =>
      written.equals(parseRational(instance.exactCost[u])),
    )
  );
}

function hugeCostNotices({ cost, names }: Instance): string[] {
  const huge = names.filter((_, u) => cost[u] >= INFINITE_ELSEWHERE && cost[u] < Infinity);
  if (huge.length === 0) return [];
  const others = huge.length > 1 ? ` and ${counted(huge.length - 1, 'other')}` : '';
  return [
    `Other solvers may read a cost of 1e20 or more as infinite, and this model has one at vertex ${asciiJson(huge[0])}${others}. ` +
      'Divide all costs by a common factor, or write inf for a vertex that must stay.',
  ];
}

/** Writes a relaxation for another solver: in polynomial size where the paper has such a form. */
export async function writeModel(
  instance: Instance,
  task: ModelTask,
  budget: Budget,
): Promise<ModelResult> {
  const relaxation = requireRelaxation(task.problem, task.relaxation);
  const book = new RowBook(instance, task.problem);
  const parts = relaxation.families.map((family) => ({
    family,
    rows: fullRows(book, family, budget),
  }));
  const full = parts.filter((part) => part.rows).map((part) => part.family);
  const partial = relaxation.families.filter((family) => !full.includes(family));
  let rows = parts.flatMap((part) => part.rows ?? []);
  const notices: string[] = [];
  if (partial.length > 0) {
    const { names, finished } = await generatedRows(instance, task, relaxation, budget);
    rows = rows.concat(
      names
        .filter((name) => !full.includes(FAMILY_OF_ROW[name.kind]))
        .map((name) => book.row(name)),
    );
    const why = partial.some((family) => FULL_ROWS[family])
      ? 'too many to write'
      : 'exponentially many';
    notices.push(
      `The ${partial.join(' and ')} rows are ${why}, so only the rows that were generated are written. ` +
        (finished
          ? 'They give the LP value for these costs only.'
          : 'The solve was stopped, so they give only a lower bound on the LP value.'),
    );
    if (task.integer && !integerPointsAreSolutions(task, full)) {
      notices.push(
        'An integer solution of these rows may not be a deletion set: its cost is a lower bound on the optimum.',
      );
    }
  }
  if (!instance.names.every((_, u) => isWrittenExactly(instance, u)))
    notices.push('Some costs are not decimals, and are rounded to double precision.');
  notices.push(...hugeCostNotices(instance));
  const comments = [
    `${task.problem}, ${task.integer ? 'integer program' : 'LP relaxation'} ${relaxation.name}: ${instance.n} vertices, ${edgeCount(instance)} edges. Written by fvsg.`,
    ...notices,
  ]
    .concat(instance.names.map((name, u) => `x${u} is vertex ${asciiJson(name)}`))
    .flatMap(wrap);
  const write = task.format === 'lp' ? writeLp : writeMps;
  return {
    kind: 'model',
    text: write({ comments, instance, rows, integer: task.integer }),
    notices,
  };
}
