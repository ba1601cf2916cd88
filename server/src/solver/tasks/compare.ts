import { ALGORITHM_DEFINITIONS, ALGORITHMS } from '../../catalogue/algorithms';
import { findRelaxation, relaxationsOf } from '../../catalogue/relaxations';
import { reportingTo, within, type Budget, type Control } from '../../core/budget';
import type { Instance } from '../../core/graph/instance';
import { ratioOf } from '../../core/numbers/format';
import { compareQuantities } from '../../core/numbers/rational';
import type { Problem } from '../../core/problems';
import type { CompareResult, CompareRow, LpResult, SolveResult } from '../../schema/results';
import type { CompareTask, LpTask, SolveTask } from '../../schema/task';
import { WARM_UP_GRAPH } from './warm-up';

type RowTask = LpTask | SolveTask;
type Finished = Pick<CompareRow, 'name' | 'result' | 'seconds'>;
export type RowRunner = (
  instance: Instance,
  task: RowTask,
  control: Control<unknown>,
) => Promise<LpResult | SolveResult>;

const nameOf = (task: RowTask): string => (task.kind === 'lp' ? task.relaxation : task.algorithm);

function bestOf(finished: readonly Finished[]): CompareResult['best'] {
  let best: SolveResult | undefined;
  for (const { result } of finished) {
    if (result.kind !== 'solve' || result.status === 'infeasible') continue;
    const isCheaper = !best || compareQuantities(result.cost, best.cost) < 0;
    if (isCheaper || result.status === 'optimal') best = result;
  }
  if (!best) return null;
  const { set, cost } = best;
  const meetsCost = ({ result }: Finished): boolean =>
    cost.exact !== null &&
    (result.kind === 'lp' ? result.value : result.lowerBound).exact === cost.exact;
  return { set, cost, optimal: best.status === 'optimal' || finished.some(meetsCost) };
}

function provedGapOf(problem: Problem, result: LpResult | SolveResult): string | null {
  if (result.kind === 'lp') return findRelaxation(problem, result.relaxation)?.gap ?? null;
  if (ALGORITHM_DEFINITIONS[result.algorithm].searches)
    return result.status === 'optimal' ? '1' : null;
  return result.guarantee?.toString() ?? null;
}

function tableOf(
  problem: Problem,
  names: readonly string[],
  finished: readonly Finished[],
): CompareResult {
  const best = bestOf(finished);
  const rows = names
    .flatMap((name) => finished.filter((row) => row.name === name))
    .map(({ result, ...row }) => ({
      ...row,
      result,
      gap:
        best &&
        (result.kind === 'lp' ? ratioOf(best.cost, result.value) : ratioOf(result.cost, best.cost)),
      provedGap: provedGapOf(problem, result),
    }));
  return {
    kind: 'compare',
    problem,
    rows,
    best,
    pending: names.filter((name) => !rows.some((row) => row.name === name)),
  };
}

/** Rows that surely finish come first, so that the rest can share the time that is left. */
function turnOf(task: RowTask): number {
  if (task.kind === 'lp') return findRelaxation(task.problem, task.relaxation)?.polynomial ? 1 : 4;
  return ALGORITHM_DEFINITIONS[task.algorithm].compareTurn;
}

/** The rows that this thread has run before. */
const warmRows = new Set<string>();

/** A first run loads the solver and compiles much code. No row should be charged for that. */
async function warmUp(row: RowTask, runRow: RowRunner, budget: Budget): Promise<void> {
  const key = `${row.problem} ${row.solver} ${nameOf(row)}`;
  if (warmRows.has(key)) return;
  warmRows.add(key);
  await runRow(
    WARM_UP_GRAPH,
    row,
    reportingTo(budget, () => undefined),
  );
}

/** Every relaxation and algorithm of one problem, reported after each row. */
export async function compare(
  instance: Instance,
  task: CompareTask,
  runRow: RowRunner,
  control: Control<CompareResult>,
): Promise<CompareResult> {
  const { problem, solver, explain } = task;
  const tasks: RowTask[] = [
    ...relaxationsOf(problem).map(({ name }): LpTask => ({
      kind: 'lp',
      problem,
      solver,
      relaxation: name,
      explain,
    })),
    ...ALGORITHMS.map((algorithm): SolveTask => ({
      kind: 'solve',
      problem,
      solver,
      algorithm,
      trace: explain,
    })),
  ];
  const names = tasks.map(nameOf);
  const finished: Finished[] = [];
  control.report(tableOf(problem, names, finished));
  for (const row of tasks.toSorted((a, b) => turnOf(a) - turnOf(b))) {
    if (finished.length > 0 && control.shouldStop()) break;
    await warmUp(row, runRow, control);
    const share = within(control.secondsLeft() / (tasks.length - finished.length), control);
    const began = performance.now();
    const result = await runRow(
      instance,
      row,
      reportingTo(share, () => undefined, control.searchThreadScript),
    );
    finished.push({ name: nameOf(row), result, seconds: (performance.now() - began) / 1000 });
    control.report(tableOf(problem, names, finished));
  }
  return tableOf(problem, names, finished);
}
