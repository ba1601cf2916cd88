// Rows that hold for every feasible set of a part, where x is 1 on the set and 0 elsewhere.
import { PROOF_LIMITS } from '../../../schema/proof';
import { ensure, reject } from '../rows';
import { vertexAt, type Graph } from './graph';
import { pairsOf, type Line, type ProofReader } from './lines';

/** Σ coefficients[i]·x(places[i]) ≥ least. No coefficient is negative. */
export interface Row {
  readonly places: readonly number[];
  readonly coefficients: readonly bigint[];
  readonly least: bigint;
}

/** A row while it is built, with its coefficients by place. */
interface Sum {
  readonly terms: Map<number, bigint>;
  readonly least: bigint;
}

export function rowAt(rows: readonly Row[], number: string): Row {
  return rows.at(Number(number)) ?? reject(`there is no row ${number} before it`);
}

export function derive(part: Graph, rows: readonly Row[], line: Line, reader: ProofReader): Row {
  const { terms, least } = sumOf(part, rows, line, reader);
  ensure(least > 0n, 'its right side is not positive');
  ensure(least <= PROOF_LIMITS.rightSide, 'its right side is past the limit');
  const places = [...terms.keys()].filter((place) => terms.get(place) !== 0n);
  reader.count('terms', places.length);
  // A vertex that meets the row alone still does so with a coefficient of `least`.
  const coefficients = places.map((place) => smaller(terms.get(place) ?? 0n, least));
  return { places, coefficients, least };
}

function sumOf(part: Graph, rows: readonly Row[], line: Line, reader: ProofReader): Sum {
  const { word, first, second } = line;
  if (word === 'round' && first.length >= 2) {
    const summed = first.slice(1).map((number) => rowAt(rows, number));
    for (const row of summed) reader.count('derivationWork', row.places.length);
    return round(BigInt(first[0]), summed, new Set(second.map(Number)));
  }
  ensure(first.length > 0 && second.length === 0, 'it needs one list of vertices');
  if (word === 'edges') return density(part, pairsOf(first.map(Number)));
  if (word !== 'clique' && word !== 'conflicts') reject('there is no such kind of row');
  reader.count('derivationWork', first.length ** 2);
  const { cyclesAllowed } = part;
  if (word === 'clique') return clique(part, first.map(Number), 1, 2 + cyclesAllowed);
  return clique(part, first.map(Number), 2 + cyclesAllowed, 1);
}

function smaller(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

function add(terms: Map<number, bigint>, place: number, amount: bigint): void {
  terms.set(place, (terms.get(place) ?? 0n) + amount);
}

/** Σ (d_F(v) − 1)·x_v ≥ |F| − |V(F)| + 1 for the edges F. Pfds has no "+ 1". */
function density(part: Graph, edges: readonly [number, number][]): Sum {
  const terms = new Map(edges.flat().map((place) => [place, -1n]));
  const copies = new Map<number, number>();
  const forest = new Forest();
  for (const [a, b] of edges) {
    const [u, v] = [vertexAt(part, a), vertexAt(part, b)];
    const pair = Math.min(a, b) * part.vertices.length + Math.max(a, b);
    const copy = (copies.get(pair) ?? 0) + 1;
    copies.set(pair, copy);
    if (copy > u.edgesTo(v)) reject(`the graph has too few edges between ${a} and ${b}`);
    ensure(a !== b || part.cyclesAllowed > 0, 'this problem allows no loop in a row');
    ensure(u.terminal || v.terminal || forest.join(a, b), 'it has a cycle with no terminal');
    add(terms, a, 1n);
    if (a !== b) add(terms, b, 1n);
  }
  return { terms, least: BigInt(edges.length - terms.size + 1 - part.cyclesAllowed) };
}

/** Union-find. Each tree is one shared list of its vertices. */
class Forest {
  private readonly trees = new Map<number, number[]>();

  /** Adds an edge, or returns false if it would close a cycle. */
  join(a: number, b: number): boolean {
    const [small, large] = [a, b]
      .map((end) => this.trees.get(end) ?? [end])
      .sort((one, other) => one.length - other.length);
    if (small === large) return false;
    this.trees.set(large[0], large);
    for (const vertex of small) {
      large.push(vertex);
      this.trees.set(vertex, large);
    }
    return true;
  }
}

/** x(K) ≥ |K| − `staying`, for terminals K with at least `edges` edges between each two. */
function clique(part: Graph, places: readonly number[], edges: number, staying: number): Sum {
  const terms = new Map(places.map((place) => [place, 1n]));
  ensure(terms.size === places.length, 'it names a vertex twice');
  const vertices = places.map((place) => vertexAt(part, place));
  for (const u of vertices) {
    ensure(u.terminal, 'a vertex is not a terminal');
    ensure(
      vertices.every((v) => v === u || u.edgesTo(v) >= edges),
      'two vertices have too few edges between them',
    );
  }
  return { terms, least: BigInt(places.length - staying) };
}

/** Mixed-integer rounding of a sum of rows, written in 1 − x for the `flipped` vertices. */
function round(divisor: bigint, rows: readonly Row[], flipped: ReadonlySet<number>): Sum {
  ensure(divisor > 0n && divisor <= PROOF_LIMITS.rightSide, 'its divisor is 0 or past the limit');
  const terms = new Map<number, bigint>();
  let right = 0n;
  for (const { places, coefficients, least } of rows) {
    places.forEach((place, i) => add(terms, place, coefficients[i]));
    right += least;
  }
  for (const [place, coefficient] of terms) if (flipped.has(place)) right -= coefficient;

  const remainder = (a: bigint): bigint => ((a % divisor) + divisor) % divisor;
  const step = remainder(right);
  /** It never falls, f(0) = 0, and f(a + b) ≤ f(a) + f(b). */
  const f = (a: bigint): bigint =>
    step * ((a - remainder(a)) / divisor) + smaller(step, remainder(a));

  let least = f(right);
  for (const [place, coefficient] of terms) {
    if (flipped.has(place)) least -= f(-coefficient);
    terms.set(place, flipped.has(place) ? -f(-coefficient) : f(coefficient));
  }
  return { terms, least };
}
