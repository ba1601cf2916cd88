// Two names a line, separated by spaces or tabs: PACE 2016, SNAP, KONECT, NetworkX.
import { counted } from '../../../core/plural';
import { GraphBuilder } from '../../builder';
import { InputError, quote, type ParsedGraph, type ParseOptions } from '../../input';
import { isNumeric, isWhole, type Row } from '../../text/lines';
import { WordScanner } from '../../text/words';
import { noteLoneFirstEdge, readBelowPreamble, SAMPLE_ROWS, type Layout } from './preamble';

/** Two names, a weight and a time. A longer line is an adjacency list or a row of a matrix. */
const MAX_COLUMNS = 4;
const [COMMA, SEMICOLON, COLON] = [...',;:'].map((mark) => mark.charCodeAt(0));
const CONNECTOR = /^(<?[-=–—]+>?|[→↔:,;|])$/;

export function readEdgeList(text: string, options: ParseOptions): ParsedGraph {
  const sample: Row[] = [];
  for (const words = new WordScanner(text); sample.length < SAMPLE_ROWS && words.next();) {
    sample.push(words.row());
  }
  const builder = readBelowPreamble(
    sample,
    ({ fields }) => faultOf(fields) === undefined,
    (layout) => readEdges(text, layout, sample),
  );
  if (sample.length > 0) noteCountLine(builder, sample[0]);
  return builder.finish(options);
}

function readEdges(
  text: string,
  { skipped, header, source, target }: Layout,
  sample: readonly Row[],
): GraphBuilder {
  const builder = new GraphBuilder();
  const words = new WordScanner(text);
  const { ends } = words;
  const vertex = (index: number): number => {
    const last = text.charCodeAt(ends[index] - 1);
    if ((last === COMMA || last === SEMICOLON || last === COLON) && !words.isQuoted(index)) {
      throw new InputError(
        `${quote(words.word(index))} ends in a separator, but this file separates names by spaces. ` +
          'Remove it, or put the name in double quotes.',
        words.line,
      );
    }
    return builder.verbatimVertex(words.word(index), words.line);
  };

  for (let i = 0; i < skipped.length; i++) words.next();
  const headerWidth = header?.fields.length ?? 0;
  const leastWidth = Math.max(source, target) + 1;
  let [firstWidth, weighted] = [0, false];
  while (words.next()) {
    firstWidth ||= words.count;
    if (words.count !== 2 || leastWidth > 2) {
      checkColumns(words, firstWidth, leastWidth, headerWidth);
      if (!weighted) builder.noteEdgeWeights(words.line);
      weighted = true;
    }
    builder.edge(vertex(source), vertex(target), words.line);
  }
  const [first, second] = sample.slice(skipped.length);
  if (!header && second && standsApart(first, second)) noteLoneFirstEdge(builder, first);
  return builder;
}

/** Whether a gap or a capital letter makes the first row look like a title. */
function standsApart(first: Row, second: Row): boolean {
  const isCapitalised = ({ fields }: Row): boolean => fields[0][0] !== fields[0][0].toLowerCase();
  return second.line > first.line + 1 || (isCapitalised(first) && !isCapitalised(second));
}

function checkColumns(words: WordScanner, first: number, least: number, header: number): void {
  const { count, line } = words;
  if (count >= least && count <= header) return;
  if (count === 3 && least === 2 && isNumeric(words.word(2)) && !CONNECTOR.test(words.word(1))) {
    return;
  }
  const fault = faultOf(words.row().fields);
  if (fault) throw new InputError(fault, line);
  if (count < least || (count === MAX_COLUMNS && first !== count)) {
    throw new InputError(
      `This line has ${counted(count, 'column')}, but the first has ${header || first}.`,
      line,
    );
  }
}

/** Why these words are not an edge, if they are not. */
function faultOf(fields: readonly string[]): string | undefined {
  if (fields.length === 1) {
    return `An edge needs two names, but this line has only ${quote(fields[0])}.`;
  }
  if (fields.length > 2 && CONNECTOR.test(fields[1])) {
    return `An edge list has only spaces between two names. Remove ${quote(fields[1])}, or write -- in a .fvsg file.`;
  }
  const extra = fields.slice(2).find((field) => !isNumeric(field) && !/^\{.*\}\s*$/.test(field));
  if (extra !== undefined) {
    return (
      `Expected two names and at most a weight, but found ${quote(extra)} as well. ` +
      'If names have spaces, put them in double quotes or separate them with commas or tabs.'
    );
  }
  if (fields.length > MAX_COLUMNS) {
    return `Expected two names and at most a weight, but found ${fields.length} columns. Write one edge a line, or name the format with --format.`;
  }
  return undefined;
}

/** Some lists start with the numbers of vertices and edges, which is also a valid edge. */
function noteCountLine(builder: GraphBuilder, { fields, line }: Row): void {
  if (fields.length !== 2 || !fields.every(isWhole)) return;
  const [n, m] = fields.map(Number);
  if (m > 2 && m === builder.records - 1 && builder.names.length <= n + 2) {
    builder.warn(
      `"${n} ${m}" was read as an edge. If it gives the numbers of vertices and edges, start the line with #.`,
      line,
    );
  }
}
