// A set of vertices as people and other programs write it, for `check --set`.
import type { Instance } from '../core/graph/instance';
import { InputError } from '../formats/input';
import { parseJson } from '../formats/readers/structured/json';
import { show, showName } from '../language/issues';
import { nameInRange, rangeBetween, sizeOfRange } from '../language/syntax/ranges';

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
/** A string or a tuple as Python prints it. It starts a word, because `u'` is a name. */
const PYTHON_VALUE = String.raw`(?<![^\s,;])(?:'[^']*'|\([^()]*\))`;
/** From coarse to fine: the parts between commas, and then the words of such a part. */
const SPLITTERS = ['[^,;]', String.raw`\S`].map(
  (other) => new RegExp(`(?:${QUOTED}|${PYTHON_VALUE}|${other})+`, 'g'),
);
const COMMENT = new RegExp(`${QUOTED}|(?:^|\\s)#.*`, 'g');
const JSON_OBJECT = new RegExp(String.raw`^\s*\{\s*${QUOTED}\s*:`);
/** The brackets of a printed list, set or tuple. Python prints the empty set as `set()`. */
const BRACKETS = /^(\s*)(?:\[(.*)\]|\{(.*)\}|(?:set)?\((.*)\))\s*$/s;
/** R and pandas give their index no name. */
const INDEXED_HEADER = /^(?:"")?[,;][^,;\n]+\n/;
const HEADER = /^"?(vertex|vertices|nodes?|names?|ids?|set|x)"?(?=\n)/i;

export interface NamedSet {
  readonly set: number[];
  /** A name that the text gives more than once, if there is one. */
  readonly repeated?: string;
}

function unquoted(text: string): string | undefined {
  if (!new RegExp(`^${QUOTED}$`).test(text)) return undefined;
  try {
    return JSON.parse(text) as string;
  } catch {
    throw new InputError(`${show(text)} has a backslash that is not a JSON escape.`);
  }
}

/** Names may hold spaces and commas, so the graph's own names decide how a text is split. */
class SetReader {
  private readonly numbers = new Map<string, number>();

  constructor({ names }: Instance) {
    names.forEach((name, u) => this.numbers.set(name, u));
  }

  vertex(name: string): number {
    const u = this.find(name);
    if (u === undefined) throw new InputError(`${showName(name)} is not a vertex of this graph.`);
    return u;
  }

  line(written: string): number[] {
    const whole = written.trim();
    if (this.find(whole) !== undefined) return this.part(whole, 0);
    const isName = (mark: string): boolean =>
      this.find(mark.trim().split(/[\s,;]/)[0]) !== undefined;
    const code = whole.replace(COMMENT, (found) =>
      found[0] === '"' || isName(found) ? found : '',
    );
    return this.split(
      this.find('delete') === undefined ? code.replace(/^delete(\s|$)/i, '') : code,
      0,
    );
  }

  private find(name: string): number | undefined {
    return this.numbers.get(name) ?? this.numbers.get(name.normalize('NFC'));
  }

  private split(text: string, level: number): number[] {
    const parts = (text.match(SPLITTERS[level]) ?? []).map((part) => part.trim());
    return parts.flatMap((part) => (part === '' ? [] : this.part(part, level + 1)));
  }

  private part(text: string, level: number): number[] {
    const quoted = text[0] === '"' ? unquoted(text) : undefined;
    if (quoted !== undefined) return [this.vertex(quoted)];
    const u = this.find(text);
    if (u === undefined && /^'[^']*'$/.test(text)) return [this.vertex(text.slice(1, -1))];
    if (u === undefined)
      return level < SPLITTERS.length ? this.split(text, level) : this.range(text);
    const words = text.split(/[\s,;]+/);
    if (words.length > 1 && words.every((word) => this.find(word) !== undefined)) {
      throw new InputError(
        `${show(text)} could be one vertex or ${words.length}. Put each name in double quotes.`,
      );
    }
    return [u];
  }

  private range(text: string): number[] {
    const ends = text.split('..');
    const range = ends.length === 2 ? rangeBetween(ends[0], ends[1]) : '';
    if (typeof range === 'string') return [this.vertex(text)];
    const members: number[] = [];
    for (let i = 0; i < sizeOfRange(range); i++) members.push(this.vertex(nameInRange(range, i)));
    return members;
  }
}

function namesInJson(text: string): string[] {
  const list = (parseJson(text) as { set?: unknown }).set;
  const isName = (name: unknown): boolean => typeof name === 'string' || Number.isSafeInteger(name);
  if (Array.isArray(list) && list.every(isName)) return list.map(String);
  throw new InputError('Expected a JSON object with a list of names as "set".');
}

function verticesOnLines(reader: SetReader, text: string): number[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    try {
      return line.trim() === '' ? [] : reader.line(line);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.message, index + 1) : error;
    }
  });
}

/** Brackets count as such only if they are no part of the names. */
function verticesInList(reader: SetReader, text: string): number[] {
  try {
    return verticesOnLines(reader, text);
  } catch (error) {
    const match = BRACKETS.exec(text);
    if (!match) throw error;
    return verticesOnLines(reader, match.slice(1).join(''));
  }
}

/** A column that was saved from a table has a header, and may have an index. Lines keep their numbers. */
function withoutTableFrame({ names }: Instance, text: string): string {
  if (INDEXED_HEADER.test(text))
    return text.replace(INDEXED_HEADER, '\n').replace(/^[^,;\n]*[,;]/gm, '');
  return text.replace(HEADER, (header, word: string) => (names.includes(word) ? header : ''));
}

/** Reads a list of names, with or without brackets, `delete` lines, or JSON such as `solve` prints. */
export function readNamedSet(instance: Instance, text: string): NamedSet {
  const reader = new SetReader(instance);
  const vertices = JSON_OBJECT.test(text)
    ? namesInJson(text).map((name) => reader.vertex(name))
    : verticesInList(reader, withoutTableFrame(instance, text));
  const set = new Set<number>();
  let repeated: string | undefined;
  for (const u of vertices) {
    if (set.has(u)) repeated ??= instance.names[u];
    set.add(u);
  }
  return { set: [...set], repeated };
}
