// Reads a stored result, which may be anything, into checked values with vertex numbers.
import type Fraction from 'fraction.js';
import { ROOT_LABEL, ROW_TITLES, type RowKind, type RowName } from '../../catalogue/rows';
import type { Instance } from '../../core/graph/instance';
import { parseRational } from '../../core/numbers/rational';
import { CERTIFICATE_VERSION, VERSION_WITH_PROOF } from '../../schema/certificate';
import type { WeightedRows } from './dual-value';
import { ensure, reject, Rejection, type RowBook } from './rows';

export type Fields = Readonly<Record<string, unknown>>;

/** Longer numbers than fvsg ever writes would only make the check slow. */
const MAX_NUMBER_LENGTH = 3000;
const MAX_ROWS = 10_000_000;
const MAX_QUOTED_LENGTH = 80;

/** A value of the input, for a message. It may be of any size and depth. */
export function quote(value: unknown): string {
  const isPlain = (each: unknown): boolean => typeof each !== 'object' || each === null;
  if (!isPlain(value) && !(Array.isArray(value) && value.every(isPlain))) return 'a nested value';
  const text = value === undefined ? 'nothing' : JSON.stringify(value);
  return text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function fieldsOf(value: unknown, what: string): Fields {
  return isObject(value) ? value : reject(`${what} is missing or is not a JSON object.`);
}

export function listOf(value: unknown, what: string): readonly unknown[] {
  return Array.isArray(value) ? value : reject(`${what} is missing or is not a list.`);
}

export function numberOf(value: unknown, what: string): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  return reject(`${what} is missing or is not a number.`);
}

/** The text of a number. For anything else, a text that does not parse. */
function numberText(value: unknown): string {
  return typeof value === 'string' && value.length <= MAX_NUMBER_LENGTH ? value : '';
}

export function rationalOf(value: unknown, what: string): Fraction {
  try {
    return parseRational(numberText(value));
  } catch {
    throw new Rejection(`${what} is not a fraction or a decimal in quotes.`);
  }
}

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) >= 0;
}

function isRowKind(value: unknown): value is RowKind {
  return typeof value === 'string' && Object.hasOwn(ROW_TITLES, value);
}

export class ResultReader {
  private readonly numbers = new Map<unknown, number>();

  constructor(
    instance: Instance,
    private readonly book: RowBook,
  ) {
    instance.names.forEach((name, u) => this.numbers.set(name, u));
  }

  vertex(name: unknown, what: string): number {
    return (
      this.numbers.get(name) ??
      reject(`${what} names ${quote(name)}, which is not a vertex of this graph.`)
    );
  }

  vertices(names: unknown, what: string): number[] {
    const vertices = listOf(names, what).map((name) => this.vertex(name, what));
    if (new Set(vertices).size < vertices.length) reject(`${what} names a vertex twice.`);
    return vertices;
  }

  /** `end` says which end of the edge the name gives first. */
  edge(value: unknown, what: string): { edge: number; end: number } {
    if (!Array.isArray(value)) reject(`${what} has an edge that is not a list.`);
    const [first, second, copy = 0] = value as unknown[];
    const [u, v] = [this.vertex(first, what), this.vertex(second, what)];
    const edge = isCount(copy) ? this.book.edges.find(u, v, copy) : undefined;
    if (edge === undefined)
      reject(`${what} names the edge ${quote(value)}, which this graph does not have.`);
    return { edge, end: Number(this.book.graph.ends[2 * edge] !== u) };
  }

  label(value: unknown, what: string): number {
    return value === 'root' ? ROOT_LABEL : this.edge(value, what).edge;
  }

  /** A row's name is read only when it is needed, so that millions are never held at once. */
  dual(certificate: Fields): WeightedRows & { kinds: ReadonlySet<RowKind> } {
    const { version, proof } = certificate;
    ensure(
      version === CERTIFICATE_VERSION || version === VERSION_WITH_PROOF,
      `The certificate has version ${quote(version)}, and this fvsg reads versions ${CERTIFICATE_VERSION} and ${VERSION_WITH_PROOF}.`,
    );
    ensure(
      (proof !== undefined) === (version === VERSION_WITH_PROOF),
      `A certificate has a "proof" if its version is ${VERSION_WITH_PROOF}, and only then.`,
    );
    const rows = listOf(certificate.rows, 'The certificate’s "rows"');
    ensure(rows.length <= MAX_ROWS, `The certificate has more than the limit of ${MAX_ROWS} rows.`);
    const kinds = new Set<RowKind>();
    const weights = rows.map((row, i) => {
      if (!isObject(row)) reject(`Row ${i + 1} of the certificate is not a JSON object.`);
      if (!isRowKind(row.kind)) reject(`Row ${i + 1} of the certificate is of no known kind.`);
      kinds.add(row.kind);
      return numberText(row.dual);
    });
    return {
      kinds,
      weights,
      order: this.vertices(certificate.order ?? [], 'The certificate’s "order"'),
      nameAt: (i) => this.rowName(rows[i] as Fields),
    };
  }

  private rowName({ kind, vertices, from, vertex, edge, block, label }: Fields): RowName {
    ensure(from === undefined || isCount(from), 'it has a "from" that is not an index');
    const named = edge === undefined ? undefined : this.edge(edge, 'it');
    return {
      kind: kind as RowKind,
      from,
      vertices:
        vertices === undefined
          ? undefined
          : listOf(vertices, 'its "vertices"').map((name) => this.vertex(name, 'it')),
      vertex: vertex === undefined ? undefined : this.vertex(vertex, 'it'),
      edge: named?.edge,
      end: named?.end,
      block: block === undefined ? undefined : this.edge(block, 'it').edge,
      label: label === undefined ? undefined : this.label(label, 'it'),
    };
  }
}
