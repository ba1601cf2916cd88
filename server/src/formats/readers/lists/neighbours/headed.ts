// Adjacency lists in which something sets the vertex apart from its list: `a: b c` or `a,"b, c"`.
import type { ParseOptions } from '../../../input';
import { FIT, type Fit, type Reading } from '../../../reading';
import type { Grid } from '../../../text/grid';
import { isNumeric, linesOf } from '../../../text/lines';
import { isHeaderOfLists, namedEnds } from '../columns/column-names';
import { Body } from '../columns/columns';
import { LISTS_CHOICE, LISTS_TITLE, NeighbourLists } from './neighbours';

const HEADED = /^("[^"]*"|[^:"\t,;{]+?)\s*(:|->|=>|→|-->)(\s*)(.*)$/;

/** Each line has a colon or an arrow after its vertex. */
export function headedReading(text: string, options: ParseOptions): Reading | undefined {
  const rows: { head: string; rest: string; line: number }[] = [];
  let [isTight, isDirected, count] = [false, false, -1];
  for (const { content, line } of linesOf(text)) {
    if (/^(#|%|\/\/)/.test(content)) continue;
    const [, head, mark, gap, rest] = HEADED.exec(content) ?? [];
    if (head === undefined && rows.length === 0 && count < 0 && /^\d+( \d+)?$/.test(content)) {
      count = parseInt(content);
      continue;
    }
    if (head === undefined || /:(\s|$)|->/.test(rest.replace(/"[^"]*"/g, ''))) return undefined;
    if (mark === ':' && gap === '' && rest.includes(':')) return undefined;
    isTight ||= mark === ':' && gap === '' && rest !== '';
    isDirected ||= mark !== ':';
    rows.push({ head, rest: rest.replace(/[,;.]$/, '').replace(/^[[{](.*)[\]}]$/, '$1'), line });
  }
  if (rows.length === 0 || (count >= 0 && count !== rows.length)) return undefined;
  // Names may have spaces only if commas separate them.
  const hasCommas = rows.some(({ head, rest }) => /[,;]/.test(rest) || /^[^"].* /.test(head));
  const word = hasCommas ? /"[^"]*"|'[^']*'(?=\s*(?:[,;]|$))|[^\s,;][^,;]*/g : /"[^"]*"|\S+/g;
  const lists = new NeighbourLists();
  let [mayHaveWeights, entries] = [true, 0];
  for (const { head, rest, line } of rows) {
    const neighbours = (rest.match(word) ?? []).map(bare);
    mayHaveWeights &&=
      neighbours.length % 2 === 0 && neighbours.every((name, i) => i % 2 === 0 || isNumeric(name));
    // `1: 2(5) 3(1)` and `1: (2, 5)` have weights, in a form that is not known.
    if (neighbours.some((name) => /^[([]|^\S*\d\)$/.test(name))) return undefined;
    lists.list(bare(head), neighbours, line);
    entries += neighbours.length;
  }
  const areNumbers = lists.builder.names.every((name) => /^\d+$/.test(name));
  // With two sides, no neighbour has a list, but the lists are long and share most of their names.
  const shareNeighbours =
    new Set(rows.map(({ head }) => head)).size === rows.length &&
    entries > 2 * rows.length &&
    entries >= 2 * (lists.builder.names.length - rows.length);
  let fit: Fit = FIT.possible;
  if (lists.isClosed && (!mayHaveWeights || lists.symmetry.loops + lists.symmetry.repeats === 0))
    fit = FIT.certain;
  else if (!mayHaveWeights && (lists.isJoined || areNumbers || shareNeighbours))
    fit = isTight ? FIT.plain : FIT.certain;
  return { fit, choice: LISTS_CHOICE, read: () => lists.finish(options, LISTS_TITLE, isDirected) };
}

/** Two columns, of which the second holds a whole list: `a,"b, c"` or `1,"[2, 3]"`. */
export function cellReading(grid: Grid, options: ParseOptions): Reading | undefined {
  const isList = (row: number): boolean => /^\[|\S[,;| ]+\S/.test(grid.text(row, 1));
  if (grid.maxWidth !== 2 || !Body.below(grid, 0, 200).rows.some(isList)) return undefined;
  const body = Body.below(
    grid,
    Number(isHeaderOfLists(grid.fields(0)) || namedEnds(grid.fields(0)).length > 0),
  );
  if (!body.isDistinct(0)) return undefined;
  const heads = body.values(0);
  const cells = Array.from(body.rows, (row) => grid.text(row, 1).replace(/^[[{](.*)[\]}]$/, '$1'));
  const separator = cells.some((cell) => /[,;|]/.test(cell)) ? /[,;|]/ : ' ';
  const parts = cells.map((cell) => cell.split(separator).map(bare).filter(Boolean));
  const listed = parts.filter(({ length }) => length > 1).flat();
  const known = listed.filter((name) => heads.has(name)).length;
  if (known < 2 || 2 * known < listed.length) return undefined;
  const lists = new NeighbourLists();
  body.rows.forEach((row, i) => lists.list(grid.text(row, 0), parts[i], grid.line(row)));
  // A decimal comma looks like a list of two, so only lists that are complete or longer are sure.
  const isSure = lists.isClosed || parts.some(({ length }) => length > 2);
  return {
    fit: isSure ? FIT.checked : FIT.plain,
    isGuess: !isSure,
    choice: LISTS_CHOICE,
    read: () => lists.finish(options, LISTS_TITLE),
  };
}

function bare(name: string): string {
  return name.trim().replace(/^(["'])(.*)\1$/, '$2');
}
