import { describe, expect, test } from 'vitest';
import { RELAXATIONS } from '../../server/src/catalogue/relaxations';
import { SOLVERS } from '../../server/src/catalogue/solvers';
import { verifyResult } from '../../server/src/solver/certificates/verify';
import { expectObstruction } from '../support/expectations';
import { REFERENCE } from '../support/reference';
import { lp, stored } from '../support/tasks';

describe.each(SOLVERS)('on %s', (solver) => {
  test.each(RELAXATIONS)(
    '$problem $name gives every reference value exactly, and proves it',
    async ({ problem, name }) => {
      for (const { name: graph, instance, expected } of REFERENCE) {
        const result = await lp(instance, problem, name, { solver, certificate: true });
        expect(result.status === 'optimal' ? result.value.exact : result.status, graph).toBe(
          expected[problem][name],
        );
        if (result.status === 'infeasible') expectObstruction(instance, result);
        expect(verifyResult(instance, stored(instance, result)).failures, graph).toEqual([]);
      }
    },
  );
});
