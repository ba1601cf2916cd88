import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { RELAXATIONS } from '../../server/src/catalogue/relaxations';
import { randomInstance } from '../support/graphs';
import { valueOf } from '../support/models';
import { REFERENCE, referenceInstance } from '../support/reference';
import { lp, run } from '../support/tasks';

const highs = await loadHighs();

async function readBack(instance, problem, relaxation, format, integer = false) {
  const { text } = await run(instance, { kind: 'model', problem, relaxation, format, integer });
  return highs.withModel({ format, data: text }, (model) => {
    model.options.set({ output_flag: false });
    const infeasible = model.run().modelStatus === highs.constants.modelStatus.infeasible;
    return infeasible ? Infinity : model.getObjectiveValue();
  });
}

const SAMPLE = REFERENCE.filter(({ name }) =>
  /^(butterfly|k5|two-loops|triple-edge|triangle.*|undeletable.*|dumbbell|random-15)$/.test(name),
);

test.each(RELAXATIONS)(
  '$problem $name reads back with the reference value',
  async ({ problem, name }) => {
    for (const [i, { name: graph, instance, expected }] of SAMPLE.entries()) {
      expect(await readBack(instance, problem, name, i % 2 ? 'lp' : 'mps'), graph).toBeCloseTo(
        valueOf(expected[problem][name]),
        6,
      );
    }
  },
);

test.each(['lp', 'mps'])('an integer model in %s gives the optimum', async (format) => {
  expect(await readBack(referenceInstance('k5'), 'fvs', 'orient-cycle', format, true)).toBeCloseTo(
    3,
    6,
  );
});

test('the lazily built sfvs labelling LP has the value of the whole of Figure 5', async () => {
  for (let seed = 1; seed <= 8; seed++) {
    const instance = randomInstance(16, 32, seed, 5);
    const { value } = await lp(instance, 'sfvs', 'chekuri-madan', {
      solver: seed % 2 ? 'highs' : 'glpk',
    });
    expect(value.value).toBeCloseTo(await readBack(instance, 'sfvs', 'chekuri-madan', 'mps'), 6);
  }
});

test('a model with generated rows says so, and a full one does not', async () => {
  const model = (relaxation) =>
    run(referenceInstance('k4'), {
      kind: 'model',
      problem: 'fvs',
      relaxation,
      format: 'lp',
      integer: true,
    });
  const { text, notices } = await model('strong');
  expect(text.replace(/\n\\/g, '')).toContain('only the rows that were generated');
  expect(notices[1]).toContain('may not be a deletion set');
  expect((await model('orient-cycle')).notices).toEqual([]);
});

test.each(['lp', 'mps'])('no vertex name can break a %s file', async (format) => {
  const names = ['End\nSubject To', 'ENDATA\r* x', `${'é\u2028'.repeat(300)}`, '\\* 1e5 >= "a"'];
  expect(await readBack({ ...referenceInstance('k4'), names }, 'fvs', 'cycle', format)).toBeCloseTo(
    4 / 3,
    6,
  );
});

test('a cost that other solvers read as infinite gets a notice', async () => {
  const withCost = (cost) => {
    const costs = [1, cost, cost, Infinity];
    const instance = {
      ...referenceInstance('k4'),
      cost: Float64Array.from(costs),
      exactCost: costs.map((each) => (each === Infinity ? 'inf' : String(BigInt(each)))),
    };
    return run(instance, { kind: 'model', problem: 'fvs', relaxation: 'cycle', format: 'mps' });
  };
  expect((await withCost(9e19)).notices).toEqual([]);
  const { text, notices } = await withCost(1e20);
  expect(notices).toEqual([expect.stringMatching(/1e20 or more as infinite.* and 1 other\./)]);
  expect(text).toContain('* Other solvers may read');
});
