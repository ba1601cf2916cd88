// A relaxation's whole polytope. docs/polytopes.md explains the method.
import { requireRelaxation } from '../../catalogue/relaxations';
import { within, type Budget, type Control } from '../../core/budget';
import { isFeasible } from '../../core/graph/forbidden';
import type { Instance } from '../../core/graph/instance';
import { exactly } from '../../core/numbers/rational';
import type { PolytopeResult } from '../../schema/polytope';
import type { PolytopeTask } from '../../schema/task';
import { unstudiedPolytope } from '../../schema/unfinished';
import { ContainmentTest } from './faces/containment';
import { listOf } from './listing';
import { oracleOf } from './faces/oracle';
import { Study } from './study';
import { denominatorOf } from './geometry/vectors';

/** Enumeration and search take turns, so that a run that is stopped has good costs too. */
const TURN_SECONDS = 1;
const SEARCH_SHARE = 0.15;
/** One start of the search may take this share of all the time so far. */
const START_SHARE = 0.2;
/** A stopped task has a quarter of a second to answer. */
const SECONDS_TO_FINISH = 0.1;
const WORK_FOR_EACH_REPORT = 10;

function summaryOf(instance: Instance, task: PolytopeTask, study: Study): PolytopeResult {
  const { findings, flattest, worst, end } = study;
  const { points, facets, space } = findings;
  const relaxation = requireRelaxation(task.problem, task.relaxation);
  const isComplete = end === 'complete';
  return {
    kind: 'polytope',
    problem: task.problem,
    relaxation: relaxation.name,
    status: isComplete ? 'complete' : 'stopped',
    stopReason: isComplete ? undefined : (end ?? 'interrupted'),
    extremePoints: points.size,
    fractionalPoints: points.all
      .filter(([{ vector }]) => denominatorOf(vector) > 1)
      .reduce((count, members) => count + members.length, 0),
    facets: facets.size,
    pointOrbits: points.all.length,
    facetOrbits: facets.all.length,
    symmetries: space.symmetries.order,
    forced: space.forced,
    smallestMaxX: { value: exactly(flattest.maxX), x: space.written(flattest.point) },
    worst: {
      gap: exactly(worst.gap),
      costs: Array.from(instance.cost, (cost, u) =>
        cost === Infinity ? 'inf' : String(worst.costs.get(u) ?? 0n),
      ),
      optimum: exactly(worst.optimum),
      lpValue: exactly(worst.optimum.div(worst.gap)),
    },
    refutesConjecture:
      Boolean(relaxation.inConjecture) &&
      flattest.maxX.mul(2).lt(1) &&
      !isFeasible(instance, task.problem, []),
    list: task.list && listOf(study, task),
  };
}

export async function studyPolytope(
  instance: Instance,
  task: PolytopeTask,
  control: Control<PolytopeResult>,
): Promise<PolytopeResult> {
  const unstudied = unstudiedPolytope(instance, task);
  if (unstudied.status === 'infeasible') return unstudied;
  const { problem, solver, against } = task;
  const relaxations = [task.relaxation, ...(against ? [against] : [])].map((name) =>
    requireRelaxation(problem, name),
  );
  const oracles = await Promise.all(relaxations.map((each) => oracleOf(instance, each, solver)));
  const tests = (against ? relaxations : []).map(({ name: inner }, k) => {
    const outer = relaxations[1 - k].name;
    return new ContainmentTest(instance, { inner, outer }, oracles[1 - k]);
  });
  const studies = relaxations.map((relaxation, k) => {
    const options = { relaxation, solver, oracle: oracles[k], containment: tests.at(k) };
    return new Study(instance, { ...options, wantsGaps: k === 0 }, control);
  });
  const resultNow = (): PolytopeResult => {
    const [first, second] = tests.map((test, k) => test.verdict(studies[k].end === 'complete'));
    return { ...summaryOf(instance, task, studies[0]), against: first && [first, second] };
  };
  // Where nothing is forbidden, all costs have the gap 1.
  const searchSeconds = isFeasible(instance, problem, []) ? 0 : (task.searchSeconds ?? Infinity);
  await takeTurns(studies, searchSeconds, control, resultNow);
  const lastMoment = control.shouldStop() ? within(SECONDS_TO_FINISH) : control;
  await studies[0].solveWithEnumeratedCosts(lastMoment);
  return resultNow();
}

/** `searchSeconds` count from when no enumeration is left. */
async function takeTurns(
  studies: readonly Study[],
  searchSeconds: number,
  control: Control<PolytopeResult>,
  resultNow: () => PolytopeResult,
): Promise<void> {
  const began = performance.now();
  const turn = Math.min(TURN_SECONDS, control.secondsLeft() / 2);
  let lastSearch: Budget | undefined;
  let nextReport = 0;
  const report = (): void => {
    const now = performance.now();
    if (now < nextReport || studies.every((study) => study.isDone)) return;
    control.report(resultNow());
    nextReport = now + WORK_FOR_EACH_REPORT * (performance.now() - now);
  };
  if (searchSeconds > 0 && studies[0].isSlowToStart) {
    await studies[0].searchFor(turn / 4, turn, control);
    report();
  }
  for (;;) {
    const open = studies.filter((study) => !study.isDone);
    if (open.every((study) => study.end)) lastSearch ??= within(searchSeconds, control);
    const budget = lastSearch ?? control;
    if (open.length === 0 || budget.shouldStop()) return;
    for (const study of open) {
      const turnBegan = performance.now();
      await study.enumerate(turn);
      if (study.isDone) continue;
      report();
      const now = performance.now();
      const seconds = study.end ? turn / 4 : (SEARCH_SHARE * (now - turnBegan)) / 1000;
      const forStart = study.end ? Math.max(turn, (START_SHARE * (now - began)) / 1000) : turn / 2;
      await study.searchFor(searchSeconds > 0 ? seconds : 0, forStart, budget);
    }
    report();
  }
}
