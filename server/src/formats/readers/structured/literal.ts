// Lists, dictionaries and edges as Python, Sage, Mathematica, Julia and MATLAB print them.
import { InputError, quote } from '../../input';
import { lineAt } from '../../text/lines';
import { MAX_DEPTH, tooDeep } from '../../text/nesting';
import { isList, nameOf } from './data';

const SPACE = /(?:\s|#[^\n]*|\(\*[^]*?\*\))*/y;
const STRING = /[ub]?(?:"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)')/y;
const ATOM =
  /[-+]?(?:\d+\.?\d*|\.\d+)e[-+]\d+(?!\w)|-?[\p{L}\p{M}\p{N}_.$][\p{L}\p{M}\p{N}_.$']*/uy;
/** Where edges have another mark, a hyphen is part of a name, as in `IL-6 -> TNF`. */
const OTHER_MARK = /--|->|=>|\s-\s|[↔→\uf3d4\uf3d5]|\\\[|Edge\[/;
const REST_OF_NAME = /(?:-[\p{L}\p{M}\p{N}_.']+)+/uy;
const UNDIRECTED = /<->|--+(?!>)|[-–—↔\uf3d4](?!-*>)|\\\[UndirectedEdge\]/y;
const DIRECTED = /--?>|=>|[→\uf3d5]|\\\[DirectedEdge\]/y;
const ASSIGNMENT = /[\p{L}_][\w.]*\s*(?::?=(?!>)|<-(?!>))/uy;
const CLOSING = new Map(['[]', '()', '{}'].map((pair) => [pair[0], pair[1]]));
const CONSTANTS = new Map<string, unknown>([
  ['None', null],
  ['null', null],
  ['True', true],
  ['False', false],
  ['true', true],
  ['false', false],
]);

/** One of the values at the top of a text. */
export interface Item {
  readonly value: unknown;
  readonly start: number;
  /** Whether a comma or a semicolon follows it. */
  readonly isFollowed: boolean;
}

/** An edge written with a mark, as `1 <-> 2`, is a list too. */
class Chain extends Array<unknown> {}

/** Gives lists for all kinds of bracket, and objects for dictionaries. */
export class LiteralParser {
  /** Whether the text has an arrow, or says that its graph is directed. */
  isDirected = false;
  /** Whether the text says that its graph may have parallel edges. */
  isMultigraph = false;
  private at = 0;

  private readonly namesHaveHyphens: boolean;

  constructor(private readonly text: string) {
    this.namesHaveHyphens = OTHER_MARK.test(text);
  }

  items(): Item[] {
    const items: Item[] = [];
    this.skipSpace();
    this.match(ASSIGNMENT);
    while (this.skipSpace() !== undefined) {
      const start = this.at;
      const values = this.edgesOrValue(0);
      const isFollowed = this.takeAny(',;');
      for (const value of values) items.push({ value, start, isFollowed });
    }
    return items;
  }

  /** A chain such as `1-2-3` gives several values. */
  private edgesOrValue(depth: number): unknown[] {
    let last = this.value(depth);
    const edges: unknown[] = [];
    for (let before = this.at; this.skipSpace() !== undefined; before = this.at) {
      // `1 -2` is two numbers.
      if (this.at > before && /^-[\d.]/.test(this.text.slice(this.at, this.at + 2))) break;
      const isArc = this.match(DIRECTED);
      if (!isArc && !this.match(UNDIRECTED)) break;
      this.isDirected ||= isArc !== undefined;
      const next = this.value(depth);
      edges.push(Chain.of(last, next));
      last = next;
    }
    return edges.length > 0 ? edges : [last];
  }

  private value(depth: number): unknown {
    if (depth > MAX_DEPTH) throw tooDeep(lineAt(this.text, this.at));
    const opening = this.skipSpace();
    if (opening !== undefined && CLOSING.has(opening)) return this.group(depth);
    const string = this.match(STRING);
    if (string) return unescaped(string[1] ?? string[2]);
    const atom = this.match(ATOM)?.[0];
    if (atom === undefined) throw this.unexpected();
    if (/^[[(]/.test(this.text.charAt(this.at)) && /^\p{L}/u.test(atom))
      return this.call(atom, depth);
    const rest = this.namesHaveHyphens ? this.match(REST_OF_NAME) : undefined;
    if (rest) return atom + rest[0];
    if (CONSTANTS.has(atom)) return CONSTANTS.get(atom);
    return String(Number(atom)) === atom ? Number(atom) : atom;
  }

  /** Such as `Graph[…]`, `UndirectedEdge[1, 2]` or `np.int64(3)`. */
  private call(name: string, depth: number): unknown {
    const start = this.at - name.length;
    const all = this.group(depth) as unknown[];
    this.isDirected ||= /Di[gG]raph|^DirectedEdge|^(Out|In)(Multi)?Edge/.test(name);
    this.isMultigraph ||= /Multi/.test(name);
    if (/Edge$|^Rule$|add_edge$/.test(name)) return Chain.from(all);
    // Mathematica's options are rules, as in `VertexLabels -> "Name"`.
    const isOption = (value: unknown): boolean =>
      value instanceof Chain && /^[A-Z]/.test(String(value[0]));
    const values = all.filter(
      (value) =>
        !isOption(value) &&
        !(
          isList(value) &&
          value.length > 0 &&
          value.every(isOption) &&
          value !== all[0] &&
          value !== all[1]
        ),
    );
    if (/graph$/i.test(name) && !/^(Adjacency|Incidence)/.test(name)) {
      this.isMultigraph ||= this.text[start + name.length] === '[';
      if (values.length === 2 && values.every(isList))
        return { nodes: values[0], edges: values[1] };
    }
    if (
      values.length === 1 &&
      /graph$|View$|^(np|numpy)\.|^(array|matrix|list|set|frozenset|tuple|dict|Integer|List)$|add_\w*edges/i.test(
        name,
      )
    )
      return values[0];
    if (all.length === 0 && /set$/.test(name)) return [];
    if (name === 'List') return all;
    this.at = start;
    throw new InputError(
      `Cannot read ${quote(`${name}…`)} as a list of edges. Paste the list itself.`,
      lineAt(this.text, start),
    );
  }

  private group(depth: number): unknown {
    const start = this.at;
    const opening = this.text[this.at++];
    const rows: unknown[][] = [[]];
    const keys: unknown[] = [];
    let entries: Map<string, unknown> | undefined;
    while (!this.takeAny(CLOSING.get(opening) ?? '')) {
      if (this.skipSpace() === undefined) {
        throw new InputError(
          `The ${quote(opening)} here is never closed.`,
          lineAt(this.text, start),
        );
      }
      const keyword = opening === '(' ? this.match(ASSIGNMENT)?.[0] : undefined;
      const wasDirected = this.isDirected;
      const values = this.edgesOrValue(depth + 1);
      if (keyword) {
        this.isMultigraph ||= /^multiedges/.test(keyword) && values[0] === true;
        if (/^(edges|data)\b/.test(keyword)) rows[0].push(values[0]);
      } else if (opening === '{' && this.takeAny(':')) {
        keys.push(values[0]);
        this.addEntry((entries ??= new Map<string, unknown>()), values[0], depth);
      } else {
        for (const value of values) rows[rows.length - 1].push(value);
        if (
          values[0] instanceof Chain &&
          /^(Vertex|Edge|Graph|Image|Plot)[A-Z]/.test(String(values[0][0]))
        )
          this.isDirected = wasDirected;
      }
      // MATLAB ends each row of a matrix with a semicolon or a new line.
      if (this.takeAny(';')) rows.push([]);
      else if (!this.takeAny(',') && opening === '[' && depth === 0 && this.startsLine())
        rows.push([]);
    }
    if (entries && rows[0].length > 0)
      throw new InputError(
        'Expected "key: value" throughout these braces.',
        lineAt(this.text, start),
      );
    // `{(1, 2): 5}` gives each edge its weight.
    const hasWeights =
      entries &&
      keys.every((key) => isList(key) && key.length === 2) &&
      [...entries.values()].every((value) => typeof value !== 'object');
    if (entries)
      return hasWeights
        ? keys.map((key) => [...(key as unknown[]), 1])
        : Object.fromEntries(entries);
    if (rows.length > 1 && rows[0].every((value) => typeof value !== 'object'))
      return rows.filter((row) => row.length > 0);
    return opening === '{' && rows[0].length === 0 ? {} : rows.flat();
  }

  private addEntry(entries: Map<string, unknown>, key: unknown, depth: number): void {
    const name = nameOf(key);
    if (name === undefined) throw this.unexpected();
    if (entries.has(name))
      throw new InputError(`The key ${quote(name)} is given twice.`, lineAt(this.text, this.at));
    entries.set(name, this.value(depth + 1));
  }

  private startsLine(): boolean {
    let at = this.at - 1;
    while (this.text[at] === ' ' || this.text[at] === '\t') at--;
    return this.text[at] === '\n';
  }

  /** Moves to the next character that counts, and gives it. */
  private skipSpace(): string | undefined {
    if (!/[\w,)\]}]/.test(this.text[this.at] ?? '0')) this.match(SPACE);
    return this.text[this.at];
  }

  private takeAny(marks: string): boolean {
    const isThere = marks.includes(this.skipSpace() ?? '\0');
    if (isThere) this.at++;
    return isThere;
  }

  private match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found ?? undefined;
  }

  private unexpected(): InputError {
    const found = this.at < this.text.length ? quote(this.text[this.at]) : 'The end';
    return new InputError(
      `${found} is not expected here, in a list of edges.`,
      lineAt(this.text, this.at),
    );
  }
}

export function isMarkedEdge(value: unknown): boolean {
  return value instanceof Chain;
}

function unescaped(text: string): string {
  return text.replace(
    /\\(?:x(\w\w)|[u:](\w{4})|(.))/g,
    (_, byte?: string, unit?: string, other?: string) =>
      other === undefined
        ? String.fromCharCode(parseInt(byte ?? unit ?? '', 16))
        : ({ n: '\n', t: '\t' }[other] ?? other),
  );
}
