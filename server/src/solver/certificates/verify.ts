import { relaxationsOf } from '../../catalogue/relaxations';
import { FAMILY_OF_ROW } from '../../catalogue/rows';
import { UNLIMITED, type Budget } from '../../core/budget';
import { edgeCount, type Instance } from '../../core/graph/instance';
import { PROBLEMS } from '../../core/problems';
import type { FieldOutcome, Verification } from '../../schema/verification';
import { GRAPH_CHECKS } from './claims/common';
import { showBound, type CheckedDual, type Examination } from './claims/examination';
import { infeasibleChecks } from './claims/infeasible';
import { LP_CHECKS, LpFacts } from './claims/lp';
import { SOLUTION_CHECKS, SolutionFacts } from './claims/solution';
import { notProved, type Check, type Verdict } from './claims/verdict';
import { valueOfRows } from './dual-value';
import { fingerprintOf } from './fingerprint';
import { checkProof } from './proof/check';
import { fieldsOf, quote, rationalOf, ResultReader, type Fields } from './read';
import { ensure, Rejection, RowBook } from './rows';

function checkDual(
  instance: Instance,
  book: RowBook,
  reader: ResultReader,
  certificate: Fields,
): CheckedDual {
  const { problem } = book;
  const rows = reader.dual(certificate);
  const families = relaxationsOf(problem).flatMap((relaxation) => relaxation.families);
  for (const kind of rows.kinds)
    ensure(
      families.includes(FAMILY_OF_ROW[kind]),
      `The certificate has ${kind} rows, which do not hold in ${problem}.`,
    );
  const bound = valueOfRows(instance, book, rows);
  ensure(
    rationalOf(certificate.bound, 'The certificate’s "bound"').equals(bound),
    `The certificate’s bound is not the value of its dual, which is ${showBound(bound)}.`,
  );
  ensure(bound.gte(0), 'The dual has a negative value.');
  return { rowCount: rows.weights.length, kinds: rows.kinds, bound };
}

/** Checks what every other claim rests on: that the result is for this graph, its dual and its proof. */
function examine(instance: Instance, json: unknown, budget: Budget, graph6?: string): Examination {
  const result = fieldsOf(json, 'The result');
  const problem = PROBLEMS.find((candidate) => candidate === result.problem);
  ensure(problem !== undefined, `"problem" must be one of ${PROBLEMS.join(', ')}.`);
  ensure(
    result.certificate !== undefined,
    'The result has no certificate. Write it again with --certificate.',
  );
  const certificate = fieldsOf(result.certificate, '"certificate"');
  ensure(
    result.vertices === instance.n && result.edges === edgeCount(instance),
    `The result is for another graph: this one has ${instance.n} vertices and ${edgeCount(instance)} edges.`,
  );
  ensure(
    certificate.graph === fingerprintOf(instance),
    'The result is for another graph: its names, edges, costs or terminals differ.',
  );
  const book = new RowBook(instance, problem);
  const reader = new ResultReader(instance, book);
  const dual = checkDual(instance, book, reader, certificate);
  const proof =
    certificate.proof === undefined
      ? undefined
      : checkProof(instance, problem, certificate.proof, budget);
  return { instance, problem, result, certificate, book, reader, dual, proof, budget, graph6 };
}

/** The verdicts on the fields of one result. */
class Ledger {
  private readonly verdicts = new Map<string, readonly Verdict[]>();
  /** The field whose check is running. */
  private current: string | undefined;

  decide<Facts>(result: Fields, table: Readonly<Record<string, Check<Facts>>>, facts: Facts): void {
    for (const [field, check] of Object.entries(table)) {
      if (result[field] === undefined) continue;
      this.current = field;
      this.verdicts.set(field, [check(facts)].flat());
    }
    this.current = undefined;
  }

  /** A field that no table has may claim anything, so it is never passed over. */
  decideUnknown(result: Fields): void {
    for (const [field, value] of Object.entries(result)) {
      if (value === undefined || this.verdicts.has(field)) continue;
      const statement = `Whatever ${quote(field)} claims: such a result has no such field.`;
      this.verdicts.set(field, [notProved(quote(field), statement)]);
    }
  }

  summary(): Verification {
    const all = [...this.verdicts.values()].flat();
    const open = all.filter((verdict) => verdict.outcome === 'not proved');
    const shown = all.flatMap((each) => (each.outcome === 'proved' && each.statement) || []);
    return {
      ok: true,
      complete: open.length === 0,
      proved: [...new Set(shown)],
      notProved: [...new Set(open.map(({ statement }) => statement))],
      open: [...new Set(open.map(({ topic }) => topic))],
      failures: [],
      fields: Object.fromEntries(
        [...this.verdicts].map(([field, verdicts]) => [field, weakestOf(verdicts)]),
      ),
    };
  }

  failure({ message }: Rejection): Verification {
    return {
      ok: false,
      complete: false,
      proved: [],
      notProved: [],
      open: [],
      failures: [message],
      fields: this.current === undefined ? {} : { [this.current]: 'refuted' },
    };
  }
}

function weakestOf(verdicts: readonly Verdict[]): FieldOutcome {
  const outcomes = verdicts.map(({ outcome }) => outcome);
  if (outcomes.includes('not proved')) return 'not proved';
  return outcomes.includes('proved') ? 'proved' : 'no claim';
}

/**
 * Checks the JSON of `lp` or `solve` against a graph, in exact arithmetic and with no solver.
 * `graph6` is the line that the graph was read from, if it has one.
 */
export function verifyResult(
  instance: Instance,
  json: unknown,
  budget: Budget = UNLIMITED,
  graph6?: string,
): Verification {
  const ledger = new Ledger();
  try {
    const examination = examine(instance, json, budget, graph6);
    const { result } = examination;
    const isLp = result.algorithm === undefined;
    ledger.decide(result, GRAPH_CHECKS, examination);
    if (result.status === 'infeasible')
      ledger.decide(result, infeasibleChecks(isLp ? LP_CHECKS : SOLUTION_CHECKS), examination);
    else if (isLp) ledger.decide(result, LP_CHECKS, new LpFacts(examination));
    else ledger.decide(result, SOLUTION_CHECKS, new SolutionFacts(examination));
    ledger.decideUnknown(result);
    return ledger.summary();
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    return ledger.failure(error);
  }
}
