import { describe, expect, test } from 'vitest';
import { requireRelaxation } from '../../server/src/catalogue/relaxations';
import { UNLIMITED } from '../../server/src/core/budget';
import { loadSolver } from '../../server/src/solver/lp/load';
import { answerOf } from '../../server/src/solver/relaxations/answer';
import { Program } from '../../server/src/solver/relaxations/program';
import { makeInstance, randomInstance } from '../support/graphs';
import { lp } from '../support/tasks';

describe('an LP of value 0 that is large enough for the interior-point method', () => {
  const n = 1300;
  const costs = Array.from({ length: n }, (_, u) => 1 + ((u * 7919) % 999));
  const cycle = costs.map((_, u) => [u, (u + 1) % n]);

  test.each([
    ['nothing needs deleting', makeInstance(costs, cycle)],
    ['a free vertex is enough', makeInstance(costs.with(0, 0), [...cycle, [0, 600]])],
  ])('is optimal where %s', async (_, instance) => {
    const { status, value } = await lp(instance, 'pfds', 'orient-2pt');
    expect([status, value.exact]).toEqual(['optimal', '0']);
  });
});

test('when a method fails, the next one takes over, and only the last gives up', async () => {
  const instance = randomInstance(12, 30, 1);
  const highs = await loadSolver('highs');
  const answerWith = (failures) => {
    let calls = 0;
    const createModel = () => {
      const model = highs.createModel();
      const solve = model.solve.bind(model);
      model.solve = (...given) => ({
        ...solve(...given),
        ...(calls++ < failures && { status: 'failed' }),
      });
      return model;
    };
    const program = new Program(instance, requireRelaxation('fvs', 'cycle'), {
      ...highs,
      createModel,
    });
    const answer = answerOf(program, UNLIMITED);
    program.dispose();
    return answer;
  };
  expect(answerWith(2).value().exact).toBe((await lp(instance, 'fvs', 'cycle')).value.exact);
  expect(answerWith(Infinity).iterate.stopReason).toBe('numerical');
});
