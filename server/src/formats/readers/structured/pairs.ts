// A graph as it is pasted from a program or typed by hand: `[(1, 2), (2, 3)]`, `{1 <-> 2}`, `1-2, 2-3`.
import { DIRECTED } from '../../builder';
import { InputError, type ParsedGraph } from '../../input';
import { FIT, type Fit, type Reading } from '../../reading';
import { endOfLine } from '../../text/lines';
import type { PlainText } from '../../text/plain-text';
import { sampleLines } from '../../text/sample';
import { isList, isObject, nameOf } from './data';
import { graphsInData, type DataOptions } from './data-layouts';
import { isMarkedEdge, LiteralParser, type Item } from './literal';

/** A bracket, a call or an assignment at the start, or a mark after the first name. */
const START =
  /^(?:[[({]|[\p{L}_][\w.]*(?:[[(]|\s*(?::?=|<-))|(?:"[^"]*"|'[^']*'|[\p{L}\p{M}\p{N}_.']+)\s*(?:<?[-–—=]+>?|[↔→\uf3d4\uf3d5]|\\\[))/u;
/** Only a program's literal starts like this, so what is wrong with it is the error to show. */
const SURE_START =
  /^(?:[\p{L}_][\w.]*\s*(?::?=\s*[\w.]*)?[[(]+)?\s*[[{]\s*(?:[[({]|\S+\s*(?::|<?->))/u;

export function pairReadings({ text }: PlainText, options: DataOptions, asked: boolean): Reading[] {
  const first = sampleLines(text).at(0) ?? '';
  if (!asked && !START.test(first)) return [];
  const choice = { format: 'pairs' };
  const parser = new LiteralParser(text);
  let items: Item[];
  try {
    items = parser.items();
  } catch (error) {
    if (!SURE_START.test(first)) throw error;
    return [failing(error)];
  }
  const values = items.map(({ value }) => value);
  const whole =
    values.length === 1 &&
    (isObject(values[0]) ||
      (isList(values[0]) &&
        !isMarkedEdge(values[0]) &&
        values[0].every((each) => typeof each === 'object')));
  if (!whole && !(values.length > 0 && values.every(isList)))
    throw new InputError('Expected only pairs, such as (1, 2) or 1-2.');
  if (!whole && values.length === 1 && isList(values[0]) && values[0].length > 2) {
    const error = new InputError('Expected a list of pairs, but this is one flat list.', 1);
    return [failing(error)];
  }
  const areMarked = (whole && isList(values[0]) ? values[0] : values).some(isMarkedEdge);

  function read(): ParsedGraph {
    const multigraph = options.multigraph ?? (parser.isMultigraph || undefined);
    const shape = options.shape ?? (areMarked ? 'edgelist' : undefined);
    const [graph] = graphsInData(whole ? values[0] : values, { ...options, multigraph, shape });
    if (!parser.isDirected || graph.notices.some(({ message }) => message === DIRECTED))
      return graph;
    return { ...graph, notices: [{ severity: 'warning', message: DIRECTED }, ...graph.notices] };
  }
  return [{ fit: whole ? FIT.certain : fitOfItems(text, items), choice, read }];
}

/** A reading that keeps its place, so that its error is shown in place of another reading. */
function failing(error: unknown): Reading {
  const read = (): never => {
    throw error;
  };
  return { fit: FIT.plain, choice: { format: 'pairs' }, read };
}

/** A line with two pairs may be one edge between two names, as `(0, 0) (0, 1)` and `a-1 b-2` are. */
function fitOfItems(text: string, items: readonly Item[]): Fit {
  const startsLine = (i: number): boolean =>
    i === 0 || i === items.length || endOfLine(text, items[i - 1].start) < items[i].start;
  const chained = items.filter((item, i) => i === 0 || item.start !== items[i - 1].start);
  if (chained.length < items.length) return fitOfItems(text, chained);
  const isTwoALine =
    items.length % 2 === 0 && items.every((_, i) => startsLine(i) === (i % 2 === 0));
  const endsInComma = items.some((item, i) => item.isFollowed && startsLine(i + 1));
  if (endsInComma || items.every((_, i) => startsLine(i))) return FIT.certain;
  // Names recur from line to line, as in adjacency lists, and edges do not.
  const recur = new Set(items.map(({ value }) => nameOf(value))).size < items.length;
  const hasLines = items.some((_, i) => i > 0 && startsLine(i));
  if (!isTwoALine) return recur && hasLines ? FIT.plain : FIT.certain;
  if (/->|→|↔|\s-+\s/.test(text.slice(items[0].start, items[1].start))) return FIT.certain;
  return items.length === 2 && items[0].isFollowed ? FIT.plain : FIT.possible;
}
