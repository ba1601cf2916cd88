// Pajek: `*Vertices n` with optional labels, then sections of edges, arcs, lists or a matrix.
import { GraphBuilder } from '../../builder';
import { InputError, quote, type ParsedGraph, type ParseOptions } from '../../input';
import { isNumeric, vertexAt, wholeAt, type Row } from '../../text/lines';
import { plainSpaces } from '../../text/spaces';
import { split } from '../../text/split';
import { applyAttributes, attributeNamed, type Attributes } from '../structured/node-link';

/** A project file has these beside its networks. Each has a `*Vertices` line of its own. */
const BESIDE_NETWORKS = /^\*(partition|vector|permutation|cluster|hierarchy)$/;

interface Section {
  readonly name: string;
  readonly heading: Row;
  readonly rows: Row[];
}

export function* readPajek(text: string, options: ParseOptions): Generator<ParsedGraph> {
  let network: Section[] = [];
  for (const section of sectionsOf(plainSpaces(text))) {
    if (section.name !== '*network') {
      network.push(section);
    } else if (network.length > 0) {
      yield readNetwork(network, options);
      network = [];
    }
  }
  yield readNetwork(network, options);
}

function sectionsOf(text: string): Section[] {
  const grid = split(text);
  const sections: Section[] = [];
  for (let i = 0; i < grid.rows; i++) {
    const row = { fields: grid.fields(i), line: grid.line(i) ?? 1 };
    const name = row.fields[0].toLowerCase();
    if (name.startsWith('*') || i === 0) sections.push({ name, heading: row, rows: [] });
    else sections[sections.length - 1].rows.push(row);
  }
  return sections;
}

function readNetwork(sections: readonly Section[], options: ParseOptions): ParsedGraph {
  const vertices = sections.at(0);
  if (vertices?.name !== '*vertices') {
    throw new InputError('A Pajek network starts with "*Vertices N".', vertices?.heading.line);
  }
  const { heading } = vertices;
  const n = wholeAt(heading, 1, 'the number of vertices');
  const firstSide = heading.fields.length > 2 ? wholeAt(heading, 2, 'the size of a side') : 0;
  const builder = GraphBuilder.numbered(n, 1, heading.line);
  readVertices(builder, vertices.rows);
  let hasOnlyEdges = true;
  for (const section of sections.slice(1)) {
    const {
      name,
      rows,
      heading: { fields, line },
    } = section;
    if (BESIDE_NETWORKS.test(name)) {
      builder.warn(`${quote(fields[0])} and what follows it are not part of the graph.`, line);
      break;
    }
    if (name === '*matrix') readMatrix(builder, section, firstSide);
    else if (/^\*(edges|arcs)(list)?$/.test(name)) readLinks(builder, section);
    else throw new InputError(`${quote(fields[0])} is not a section of a Pajek network.`, line);
    hasOnlyEdges &&= name === '*edges' || rows.length === 0;
  }
  return builder.finish({ ...options, names: options.names ?? 'best' }, hasOnlyEdges);
}

function readVertices(builder: GraphBuilder, rows: readonly Row[]): void {
  const attributes = builder.names.map((): Attributes => ({}));
  for (const row of rows) {
    const { fields, line } = row;
    const own = attributes[vertexAt(row, 0, attributes.length)];
    if (own.label) throw new InputError(`Vertex ${fields[0]} is listed twice.`, line);
    own.label = { text: fields.at(1) ?? '' };
    for (let i = 2; i + 1 < fields.length; i++) {
      const meaning = attributeNamed(fields[i]);
      if (meaning && meaning !== 'label') own[meaning] = { text: fields[++i], line };
    }
  }
  applyAttributes(builder, attributes);
}

function readLinks(builder: GraphBuilder, { name, rows }: Section): void {
  const n = builder.names.length;
  for (const row of rows) {
    const { fields, line } = row;
    const u = vertexAt(row, 0, n);
    const last = name.endsWith('list') ? fields.length - 1 : 1;
    for (let i = 1; i <= last; i++) builder.edge(u, vertexAt(row, i, n), line);
    if (name.startsWith('*arcs')) builder.noteDirected(line);
    const weight = fields.at(last + 1);
    if (isNumeric(weight) && Number(weight) !== 1) builder.noteEdgeWeights(line);
  }
}

/** In a network with two sides, the rows are the first side and the columns the second. */
function readMatrix(builder: GraphBuilder, { heading, rows }: Section, firstSide: number): void {
  const n = builder.names.length;
  const [height, width] = [firstSide || n, n - firstSide];
  const wrong = rows.find(({ fields }) => fields.length !== width || !fields.every(isNumeric));
  if (wrong || rows.length !== height) {
    throw new InputError(`Expected ${height} rows of ${width} numbers.`, (wrong ?? heading).line);
  }
  rows.forEach(({ fields, line }, u) => {
    fields.forEach((field, column) => {
      if (Number(field) === 0) return;
      const isReturned = firstSide === 0 && Number(rows[column].fields[u]) !== 0;
      if (firstSide === 0 && !isReturned) builder.noteDirected(line);
      if (Number(field) !== 1) builder.noteEdgeWeights(line);
      if (!isReturned || u <= column) builder.edge(u, firstSide + column, line);
    });
  });
}
