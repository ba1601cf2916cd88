// The checker of proofs starts here. It uses whole numbers only, and no code of the search.
// docs/proofs.md gives the format, and says why each step is sound.
import Fraction from 'fraction.js';
import type { Budget } from '../../../core/budget';
import type { Instance } from '../../../core/graph/instance';
import { PROBLEM_DEFINITIONS, type Problem } from '../../../core/problems';
import { PROOF_LIMITS } from '../../../schema/proof';
import { fieldsOf, listOf, quote, rationalOf } from '../read';
import { ensure, reject, Rejection } from '../rows';
import { derive, type Row } from './derivations';
import { Vertex, type Graph } from './graph';
import { isWholeNumber, OutOfTime, ProofReader } from './lines';
import { reduce } from './reductions';
import { TreeChecker, TreeMeter } from './tree';

export interface CheckedProof {
  /** No feasible set costs less. */
  readonly bound: Fraction;
  readonly lineCount: number;
}

interface Part {
  readonly title: string;
  readonly places: readonly unknown[];
  readonly bound: bigint;
  readonly rows: readonly string[];
  readonly tree: readonly string[];
}

/** Throws a `Rejection` if the proof is wrong. Undefined if the time ran out. */
export function checkProof(
  instance: Instance,
  problem: Problem,
  json: unknown,
  budget: Budget,
): CheckedProof | undefined {
  try {
    return check(instance, problem, json, new ProofReader(budget));
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    if (error instanceof Rejection && !error.message.endsWith('.')) reject(`${error.message}.`);
    throw error;
  }
}

function check(
  instance: Instance,
  problem: Problem,
  json: unknown,
  reader: ProofReader,
): CheckedProof {
  const proof = fieldsOf(json, 'The proof');
  const reductions = reader.measure(proof.reductions, 'The proof’s "reductions"');
  const listed = listOf(proof.parts, 'The proof’s "parts"');
  ensure(listed.length <= instance.n, 'The proof has more parts than the graph has vertices');
  const parts = listed.map((part, i) => readPart(part, `Part ${i + 1} of the proof`, reader));
  const denominator = commonDenominator(instance);
  const graph = graphOf(instance, problem, proof.vertices, denominator);

  let total = 0n;
  reader.forEach(reductions, 'The proof’s "reductions"', (line) => {
    total += reduce(graph, line, reader);
  });
  const used = new Set<Vertex>();
  for (const part of parts) {
    const vertices = part.places.map((place) => {
      const vertex = typeof place === 'number' ? graph.vertices[place] : undefined;
      if (!vertex || vertex.removed) reject(`${part.title} has no vertex ${quote(place)}`);
      if (used.has(vertex)) reject(`${part.title} uses vertex ${quote(place)} a second time`);
      used.add(vertex);
      return vertex;
    });
    total += checkPart({ ...graph, vertices }, part, reader);
  }

  const bound = new Fraction(total, denominator);
  if (!rationalOf(proof.bound, 'The proof’s "bound"').equals(bound))
    reject(`The proof’s "bound" is not what its steps prove, which is ${bound.toFraction()}`);
  const inParts = parts.reduce((sum, { rows, tree }) => sum + rows.length + tree.length, 0);
  return { bound, lineCount: reductions.length + inParts };
}

function readPart(json: unknown, title: string, reader: ProofReader): Part {
  const { vertices, bound, rows, tree } = fieldsOf(json, title);
  if (!isWholeNumber(bound)) reject(`${title} has a "bound" that is not a whole number in quotes`);
  return {
    title,
    places: listOf(vertices, `${title}: "vertices"`),
    bound: BigInt(bound),
    rows: reader.measure(rows, `${title}: "rows"`),
    tree: reader.measure(tree, `${title}: "tree"`),
  };
}

/** Returns the part's bound, in the unit of the whole graph's costs. */
function checkPart(graph: Graph, part: Part, reader: ProofReader): bigint {
  const { title, bound } = part;
  const rows: Row[] = [];
  reader.forEach(part.rows, `${title}: "rows"`, (line) => {
    rows.push(derive(graph, rows, line, reader));
  });

  const meter = new TreeMeter(graph.vertices.length, rows, reader);
  reader.forEach(part.tree, `${title}: "tree"`, (line) => meter.read(line));
  ensure(meter.isComplete, `${title}: "tree" ends before every case has its leaf`);

  const unit = graph.vertices.reduce((common, { cost }) => euclid(common, cost ?? 0n), 0n) || 1n;
  const costs = graph.vertices.map(({ cost }) => (cost === null ? null : cost / unit));
  const tree = new TreeChecker(costs, rows, bound);
  reader.forEach(part.tree, `${title}: "tree"`, (line) => tree.read(line));
  return bound * unit;
}

/** The greatest common divisor of two numbers that are not negative. */
function euclid(a: bigint, b: bigint): bigint {
  return b === 0n ? a : euclid(b, a % b);
}

function commonDenominator({ exactCost }: Instance): bigint {
  const most = PROOF_LIMITS.bitsOfCostDenominator;
  let common = 1n;
  for (const cost of new Set(exactCost)) {
    const denominator = BigInt(cost.split('/')[1] ?? 1);
    common *= denominator / euclid(denominator, common);
    ensure(common <= 1n << BigInt(most), `The costs’ common denominator is past ${most} bits`);
  }
  return common;
}

/** The graph with its vertices in the proof's order, and its costs times `denominator`. */
function graphOf(instance: Instance, problem: Problem, order: unknown, denominator: bigint): Graph {
  const { cyclesAllowed, hasTerminals } = PROBLEM_DEFINITIONS[problem];
  const { ends, terminal } = instance;
  const all = instance.exactCost.map((text, v) => {
    const [top, bottom = '1'] = text.split('/');
    const cost = text === 'inf' ? null : (BigInt(top) * denominator) / BigInt(bottom);
    return new Vertex(cost, !hasTerminals || terminal[v] === 1);
  });
  for (let i = 0; i < ends.length; i += 2) all[ends[i]].link(all[ends[i + 1]], 1);

  const unused = new Map<unknown, Vertex>(instance.names.map((name, v) => [name, all[v]]));
  const vertices = listOf(order, 'The proof’s "vertices"').map((name) => {
    const vertex = unused.get(name);
    if (!vertex) reject(`The proof names ${quote(name)} twice, or the graph has no such vertex`);
    unused.delete(name);
    return vertex;
  });
  ensure(unused.size === 0, 'The proof’s "vertices" does not name every vertex');
  return { vertices, cyclesAllowed };
}
