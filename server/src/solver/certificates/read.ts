// Reads a stored result, which may be anything, into checked values with vertex numbers.
import type Fraction from 'fraction.js';
import {
  ROOT_LABEL,
  ROW_TITLES,
  type DualSolution,
  type RowKind,
  type WeightedRow,
} from '../../catalogue/rows';
import type { Instance } from '../../core/graph/instance';
import { parseRational } from '../../core/numbers/rational';
import { CERTIFICATE_VERSION } from '../../schema/certificate';
import { ensure, Rejection, type RowBook } from './rows';

export type Fields = Readonly<Record<string, unknown>>;

/** Longer numbers than fvsg ever writes would only make the check slow. */
const MAX_NUMBER_LENGTH = 3000;

export function fieldsOf(value: unknown, what: string): Fields {
  ensure(
    typeof value === 'object' && value !== null && !Array.isArray(value),
    `${what} is missing or is not a JSON object.`,
  );
  return value as Fields;
}

export function listOf(value: unknown, what: string): readonly unknown[] {
  ensure(Array.isArray(value), `${what} is missing or is not a list.`);
  return value as unknown[];
}

export function numberOf(value: unknown, what: string): number {
  ensure(
    typeof value === 'number' && Number.isFinite(value),
    `${what} is missing or is not a number.`,
  );
  return value;
}

export function rationalOf(value: unknown, what: string): Fraction {
  try {
    return parseRational(
      typeof value === 'string' && value.length <= MAX_NUMBER_LENGTH ? value : '',
    );
  } catch {
    throw new Rejection(`${what} is not a fraction or a decimal in quotes.`);
  }
}

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) >= 0;
}

export class ResultReader {
  private readonly numbers: ReadonlyMap<unknown, number>;

  constructor(
    instance: Instance,
    private readonly book: RowBook,
  ) {
    this.numbers = new Map(instance.names.map((name, u) => [name, u]));
  }

  vertex(name: unknown, what: string): number {
    const u = this.numbers.get(name);
    ensure(
      u !== undefined,
      `${what} names ${JSON.stringify(name)}, which is not a vertex of this graph.`,
    );
    return u;
  }

  vertices(names: unknown, what: string): number[] {
    const vertices = listOf(names, what).map((name) => this.vertex(name, what));
    ensure(new Set(vertices).size === vertices.length, `${what} names a vertex twice.`);
    return vertices;
  }

  dual(certificate: Fields): Omit<DualSolution, 'bound'> {
    ensure(
      certificate.version === CERTIFICATE_VERSION,
      `The certificate has version ${JSON.stringify(certificate.version)}, and this fvsg reads version ${CERTIFICATE_VERSION}.`,
    );
    return {
      order: this.vertices(certificate.order ?? [], 'The certificate’s "order"'),
      rows: listOf(certificate.rows, 'The certificate’s "rows"').map((row, i) =>
        this.row(row, `Row ${i + 1} of the certificate`),
      ),
    };
  }

  private row(value: unknown, what: string): WeightedRow {
    const { kind, dual, vertices, from, vertex, edge, block, label } = fieldsOf(value, what);
    ensure(
      typeof kind === 'string' && Object.hasOwn(ROW_TITLES, kind),
      `${what} is of no known kind.`,
    );
    ensure(from === undefined || isCount(from), `${what} has a "from" that is not an index.`);
    const name = {
      kind: kind as RowKind,
      from,
      ...(vertices !== undefined && { vertices: this.vertices(vertices, what) }),
      ...(vertex !== undefined && { vertex: this.vertex(vertex, what) }),
      ...(edge !== undefined && this.edge(edge, what)),
      ...(block !== undefined && { block: this.edge(block, what).edge }),
      ...(label !== undefined && {
        label: label === 'root' ? ROOT_LABEL : this.edge(label, what).edge,
      }),
    };
    return { name, dual: rationalOf(dual, `The dual in ${what.toLowerCase()}`).toFraction() };
  }

  private edge(value: unknown, what: string): { edge: number; end: number } {
    const [first, second, copy = 0] = listOf(value, `An edge in ${what.toLowerCase()}`);
    const u = this.vertex(first, what);
    const edge = isCount(copy)
      ? this.book.edgesBetween(u, this.vertex(second, what)).at(copy)
      : undefined;
    ensure(
      edge !== undefined,
      `${what} names the edge ${JSON.stringify(value)}, which this graph does not have.`,
    );
    return { edge, end: Number(this.book.graph.ends[2 * edge] !== u) };
  }
}
