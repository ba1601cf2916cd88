import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { UNLIMITED } from '../../server/src/core/budget';
import { locateVertex, verticesAt, viewOf } from '../../server/src/features/view/model';
import { analyse } from '../../server/src/language/analyse';
import { printInstance } from '../../server/src/language/print';
import { solvePrimalDual } from '../../server/src/solver/approximation/primal-dual';
import { runTask } from '../../server/src/solver/tasks/run';
import { multigraphs } from '../support/graphs';

const BUTTERFLY = 'vertex hub cost 3/2\ncycle hub a b\ncycle hub c d\nd -- tail';

function stateOf(text) {
  const analysis = analyse(text);
  const document = TextDocument.create('file:///a.fvsg', 'fvsg', 1, text);
  return { document, analysis, problem: analysis.problem, relaxation: 'orient-cycle' };
}

async function computed(text, task, outdated = false) {
  const { instance, problem } = analyse(text);
  const whole = { problem, solver: 'highs', explain: true, trace: true, ...task };
  return { result: await runTask(instance, whole, UNLIMITED), instance, outdated };
}

function framesOf(state) {
  const { id, stepCount } = viewOf(state, {}).run;
  return Array.from(
    { length: stepCount },
    (_, index) => viewOf(state, { step: { run: id, index } }).step,
  );
}

describe('results', () => {
  it('of an older text are matched by name, and marked', async () => {
    const old = 'vertex a cost 1/2\ncycle a b c';
    const lp = await computed(old, { kind: 'lp', relaxation: 'cycle' }, true);
    const run = await computed(old, { kind: 'solve', algorithm: 'primal-dual' }, true);
    const view = viewOf({ ...stateOf('cycle new c a'), lp, run }, {});
    expect(view.lp.x.map((x) => x?.exact)).toEqual([undefined, '0', '1']);
    expect(view.lp.rows[0].vertices.toSorted()).toEqual([-1, 1, 2]);
    expect([view.run.set, view.lp.outdated, view.run.outdated]).toEqual([[2], true, true]);
  });

  it('that were stopped say so, with the bound rounded down', async () => {
    const lp = await computed('clique 1..4', { kind: 'lp', relaxation: 'cycle' });
    const result = {
      ...lp.result,
      status: 'stopped',
      upperBound: null,
      value: { value: 2 / 3, exact: null },
    };
    expect(viewOf({ ...stateOf('clique 1..4'), lp: { ...lp, result } }, {}).lp.summary).toMatch(
      /LP stopped, bound 0\.666666;/,
    );
  });

  it('that are infeasible show the obstruction and no x', async () => {
    const text = 'vertex a b c cost inf\ncycle a b c\nc -- d';
    const view = viewOf(
      { ...stateOf(text), lp: await computed(text, { kind: 'lp', relaxation: 'cycle' }) },
      {},
    );
    expect(view.obstruction.vertices.toSorted()).toEqual([0, 1, 2]);
    expect(view.lp.x).toEqual([null, null, null, null]);
  });
});

describe('steps', () => {
  it('tell primal-dual on the butterfly', async () => {
    const run = await computed(BUTTERFLY, { kind: 'solve', algorithm: 'primal-dual' });
    const frames = framesOf({ ...stateOf(BUTTERFLY), run });
    expect(frames[1].sentence).toBe('Prune tail, which lies on no cycle of what remains.');
    const raises = frames.filter(({ sentence }) =>
      sentence.startsWith('Raise the dual of the cycle'),
    );
    expect(raises.map(({ values }) => values[0].exact)).toEqual(['1/2', '0']);
    expect(raises[1].sentence).toContain('by 1/2: hub becomes tight');
    expect(frames.at(-2).sentence).toContain('goes back into the graph');
    expect(frames.at(-1).chosen).toEqual([0]);
  });

  it('show the x of each round of rounding', async () => {
    const run = await computed('clique 1..4', { kind: 'solve', algorithm: 'iterative-rounding' });
    const [, first, second] = framesOf({ ...stateOf('clique 1..4'), run });
    expect(first.values.map((x) => x.exact)).toEqual(['1/3', '1/3', '1/3', '1/3']);
    expect(first.sentence).toContain('value 4/3; no x reaches 1/2');
    expect(second.values[first.chosen[0]]).toBeNull();
  });

  it('end in the set of the run, having taken only what was paid for', () => {
    const problems = fc.constantFrom('fvs', 'pfds', 'sfvs');
    fc.assert(
      fc.property(multigraphs(), problems, (graph, problem) => {
        const state = stateOf(printInstance(graph, { problem }));
        const { instance } = state.analysis;
        const result = solvePrimalDual(instance, {
          kind: 'solve',
          algorithm: 'primal-dual',
          problem,
          trace: true,
        });
        const frames = framesOf({ ...state, run: { result, instance, outdated: false } });
        expect((frames.at(-1)?.chosen ?? []).toSorted()).toEqual(result.set);
        for (const { chosen, values } of frames)
          for (const u of chosen) expect(values[u].value).toBe(0);
      }),
    );
  });

  it('of one run are not shown for the next', async () => {
    const stateWithRun = async () => ({
      ...stateOf(BUTTERFLY),
      run: await computed(BUTTERFLY, { kind: 'solve', algorithm: 'primal-dual' }),
    });
    const { id } = viewOf(await stateWithRun(), {}).run;
    expect(viewOf(await stateWithRun(), { step: { run: id, index: 1 } }).step).toBeUndefined();
  });
});

describe('a neighbourhood', () => {
  it('takes the place of a graph past the limit', () => {
    expect(viewOf(stateOf('cycle 1..10000'), {}).neighbourhood).toBeUndefined();
    const { graph, neighbourhood } = viewOf(stateOf('cycle 1..10001'), {
      centres: ['no such name', '500'],
    });
    expect(neighbourhood).toEqual({ centre: '500', radius: 2, forced: true, cut: false });
    expect(graph.names).toEqual(['498', '499', '500', '501', '502']);
    expect([graph.partial.toSorted(), graph.degrees]).toEqual([
      [0, 4],
      [2, 2, 2, 2, 2],
    ]);
  });

  it('stays small in a dense graph', () => {
    const view = viewOf(stateOf('clique 1..700'), {});
    expect(view.neighbourhood.cut).toBe(true);
    expect(JSON.stringify(view).length).toBeLessThan(100_000);
  });
});

it('links a vertex and its text both ways', () => {
  const state = stateOf('a -- b\nvertex b cost 2\npath v1..v3');
  expect(locateVertex(state, 'b').start).toEqual({ line: 1, character: 7 });
  expect(locateVertex(state, 'gone')).toBeNull();
  expect(verticesAt(state, { line: 2, character: 6 })).toEqual(['v1', 'v2', 'v3']);
  expect(verticesAt(state, { line: 1, character: 2 })).toEqual([]);
});
