import { isFeasible } from '../../../core/graph/forbidden';
import { indices } from '../../../core/graph/subgraph';
import { ensure } from '../rows';
import { describesTheRun, namesARelaxation } from './common';
import type { Examination } from './examination';
import { NO_CLAIM, proved, type Check, type Verdict } from './verdict';

function checkObstruction({ instance, problem, result, reader }: Examination): Verdict {
  const obstruction = new Set(reader.vertices(result.obstruction, '"obstruction"'));
  ensure(
    [...obstruction].every((u) => instance.cost[u] === Infinity),
    'The obstruction has a vertex that can be deleted.',
  );
  const others = indices(instance.n).filter((u) => !obstruction.has(u));
  ensure(
    !isFeasible(instance, problem, others),
    `The obstruction contains nothing that ${problem} forbids.`,
  );
  return proved('No set is feasible: undeletable vertices form a forbidden subgraph.');
}

function mustBeEmpty(field: string): Check<Examination> {
  return ({ result }) => {
    const value = result[field];
    ensure(
      value === null || value === false || (Array.isArray(value) && value.length === 0),
      `An infeasible result states a value for "${field}".`,
    );
    return NO_CLAIM;
  };
}

const OWN_CHECKS: Readonly<Record<string, Check<Examination>>> = {
  status: checkObstruction,
  obstruction: () => proved(),
  relaxation: namesARelaxation,
  algorithm: describesTheRun('algorithm'),
  solver: describesTheRun('solver'),
};

/** An infeasible result claims its obstruction. Each other field of its table must be empty. */
export function infeasibleChecks(table: object): Record<string, Check<Examination>> {
  const others = Object.keys(table).filter((field) => !(field in OWN_CHECKS));
  return {
    ...OWN_CHECKS,
    ...Object.fromEntries(others.map((field) => [field, mustBeEmpty(field)])),
  };
}
