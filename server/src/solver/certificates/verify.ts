import { relaxationsOf } from '../../catalogue/relaxations';
import { FAMILY_OF_ROW } from '../../catalogue/rows';
import { UNLIMITED, type Budget } from '../../core/budget';
import { isFeasible } from '../../core/graph/forbidden';
import { edgeCount, type Instance } from '../../core/graph/instance';
import { indices } from '../../core/graph/subgraph';
import { PROBLEMS, type Problem } from '../../core/problems';
import { showBound, type Examination } from './claims';
import { dualValue } from './dual-value';
import { fingerprintOf } from './fingerprint';
import { fieldsOf, rationalOf, ResultReader, type Fields } from './read';
import { ensure, Rejection, RowBook } from './rows';
import { verifyLp } from './verify-lp';
import { verifySolution } from './verify-solution';

export interface Verification {
  readonly ok: boolean;
  readonly proved: string[];
  readonly notProved: string[];
  /** The first check that failed. Nothing counts as proved then. */
  readonly failures: string[];
}

function verifyObstruction(
  instance: Instance,
  problem: Problem,
  result: Fields,
  reader: ResultReader,
): void {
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
  const numbers = [result.value, result.exact, result.cost, result.lowerBound];
  ensure(
    numbers.every((number) => number === null || number === undefined),
    'An infeasible result states a value.',
  );
}

function examine(
  instance: Instance,
  json: unknown,
  budget: Budget,
): Pick<Verification, 'proved' | 'notProved'> {
  const result = fieldsOf(json, 'The result');
  const problem = PROBLEMS.find((candidate) => candidate === result.problem);
  ensure(problem !== undefined, `"problem" must be one of ${PROBLEMS.join(', ')}.`);
  ensure(
    result.certificate !== undefined,
    'The result has no certificate. Write it again with --certificate.',
  );
  const certificate = fieldsOf(result.certificate, '"certificate"');
  const size = `${instance.n} vertices and ${edgeCount(instance)} edges`;
  ensure(
    result.vertices === instance.n && result.edges === edgeCount(instance),
    `The result is for another graph: this one has ${size}.`,
  );
  ensure(
    certificate.graph === fingerprintOf(instance),
    'The result is for another graph: its names, edges, costs or terminals differ.',
  );
  const book = new RowBook(instance, problem);
  const reader = new ResultReader(instance, book);
  const dual = reader.dual(certificate);
  const proved = [`The result is for this graph, with ${size}.`];
  if (result.status === 'infeasible') {
    verifyObstruction(instance, problem, result, reader);
    return {
      proved: [...proved, 'No set is feasible: undeletable vertices form a forbidden subgraph.'],
      notProved: [],
    };
  }

  const kinds = new Set(dual.rows.map(({ name }) => name.kind));
  const families = relaxationsOf(problem).flatMap((relaxation) => relaxation.families);
  for (const kind of kinds)
    ensure(
      families.includes(FAMILY_OF_ROW[kind]),
      `The certificate has ${kind} rows, which do not hold in ${problem}.`,
    );
  const bound = dualValue(instance, book, dual);
  ensure(
    rationalOf(certificate.bound, 'The certificate’s "bound"').equals(bound),
    `The certificate’s bound is not the value of its dual, which is ${showBound(bound)}.`,
  );
  ensure(bound.gte(0), 'The dual has a negative value.');
  proved.push(
    `The certificate’s rows (${dual.rows.length}) are rows of this graph, and their weights are dual feasible.`,
  );
  const examination: Examination = {
    instance,
    problem,
    result,
    reader,
    kinds,
    bound,
    budget,
    proved,
    notProved: [],
  };
  if (result.algorithm === undefined) verifyLp(examination);
  else verifySolution(examination);
  return { proved, notProved: examination.notProved };
}

/** Checks the JSON of `lp` or `solve` against a graph, in exact arithmetic and with no solver. */
export function verifyResult(
  instance: Instance,
  json: unknown,
  budget: Budget = UNLIMITED,
): Verification {
  try {
    return { ok: true, ...examine(instance, json, budget), failures: [] };
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    return { ok: false, proved: [], notProved: [], failures: [error.message] };
  }
}
