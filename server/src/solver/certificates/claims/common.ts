// The fields that the results of `lp` and of `solve` share.
import {
  ALGORITHM_DEFINITIONS,
  ALGORITHMS,
  type AlgorithmDefinition,
} from '../../../catalogue/algorithms';
import { findRelaxation, type Relaxation } from '../../../catalogue/relaxations';
import { edgeCount } from '../../../core/graph/instance';
import { counted } from '../../../core/plural';
import type { LpJson, SolveJson } from '../../../schema/json';
import { quote } from '../read';
import { ensure } from '../rows';
import type { Examination } from './examination';
import { NO_CLAIM, notProved, proved, type Check, type Checks, type Verdict } from './verdict';

/** The command line adds the graph's own line to the result for a graph6 file. */
interface SharedJson extends Pick<
  LpJson & SolveJson,
  'problem' | 'vertices' | 'edges' | 'certificate'
> {
  graph6?: string;
}

/** All but `graph6` were checked on the way to an `Examination`. */
export const GRAPH_CHECKS: Checks<SharedJson, Examination> = {
  problem: () => proved(),
  vertices: () => proved(),
  edges: ({ instance }) =>
    proved(
      `The result is for this graph, with ${counted(instance.n, 'vertex', 'vertices')} and ${counted(edgeCount(instance), 'edge')}.`,
    ),
  graph6: ({ result, graph6 }) =>
    result.graph6 === graph6
      ? proved()
      : notProved('"graph6"', 'That "graph6" is this graph: the file writes it in another way.'),
  certificate: (examination) => [verdictOnRows(examination), verdictOnProof(examination)],
};

function verdictOnRows({ dual }: Examination): Verdict {
  if (dual.rowCount === 0) return proved();
  return proved(
    `The certificate’s rows (${dual.rowCount}) are rows of this graph, and their weights are dual feasible.`,
  );
}

function verdictOnProof({ certificate, proof }: Examination): Verdict {
  if (proof)
    return proved(`Every step of the proof (${counted(proof.lineCount, 'line')}) is sound.`);
  if (certificate.proof === undefined) return NO_CLAIM;
  return notProved('the proof', 'That the proof is sound: the time ran out before its end.');
}

/** For a name that says how the result was found. No proof depends on it. */
export function describesTheRun(field: string): Check<Examination> {
  return ({ result }) => {
    ensure(typeof result[field] === 'string', `"${field}" is not a name in quotes.`);
    return NO_CLAIM;
  };
}

export const onlyIfInfeasible: Check<Examination> = ({ result }) => {
  ensure(result.obstruction === null, 'The result has an "obstruction", but is not infeasible.');
  return NO_CLAIM;
};

/** Nothing if another program wrote the result. */
export function statedAlgorithm({ result }: Examination): AlgorithmDefinition | undefined {
  const name = ALGORITHMS.find((candidate) => candidate === result.algorithm);
  return name && ALGORITHM_DEFINITIONS[name];
}

export function statedRelaxation({ problem, result }: Examination): Relaxation {
  const name = result.relaxation;
  const relaxation = typeof name === 'string' ? findRelaxation(problem, name) : undefined;
  ensure(relaxation !== undefined, `${quote(name)} is not a relaxation of ${problem}.`);
  return relaxation;
}

/** For a result whose claims hold whichever relaxation it names. */
export const namesARelaxation: Check<Examination> = (examination) => {
  statedRelaxation(examination);
  return NO_CLAIM;
};
