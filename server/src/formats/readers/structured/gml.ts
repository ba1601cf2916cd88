// Nested lists of keys and values: `graph [ node [ id 1 ] edge [ source 1 target 1 ] ]`.
import { InputError, quote, type ParsedGraph, type ParseOptions } from '../../input';
import { MAX_DEPTH, tooDeep } from '../../text/nesting';
import { attributeNamed, NodeLinkGraph } from './node-link';

interface Token {
  readonly text: string;
  readonly line: number;
}

interface List {
  readonly key: string;
  readonly line: number;
  readonly values: Map<string, Token>;
}

const ENTITIES = new Map(Object.entries({ amp: '&', quot: '"', lt: '<', gt: '>', apos: "'" }));

export function readGml(text: string, options: ParseOptions): ParsedGraph[] {
  const graphs: ParsedGraph[] = [];
  let graph = new NodeLinkGraph();

  eachList(text, ({ key, line, values }, parents) => {
    const inGraph = parents.length === 1 && parents[0].key === 'graph';
    if (inGraph && key === 'node') {
      const attributes = graph.node(values.get('id')?.text, line);
      for (const [name, value] of values) {
        const meaning = attributeNamed(name);
        if (meaning) attributes[meaning] = value;
      }
    } else if (inGraph && key === 'edge') {
      graph.edge(values.get('source')?.text, values.get('target')?.text, line);
      if (values.has('weight') || values.has('value')) graph.builder.noteEdgeWeights(line);
    } else if (parents.length === 0 && key === 'graph') {
      const directed = values.get('directed');
      if (directed?.text === '1') graph.builder.noteDirected(directed.line);
      // NetworkX and igraph number the ids, and keep the user's names in the labels.
      graphs.push(graph.finish({ ...options, names: options.names ?? 'best' }, true));
      graph = new NodeLinkGraph();
    }
  });
  if (graphs.length === 0) throw new InputError('This GML file has no "graph [ … ]".', 1);
  return graphs;
}

/** Calls `visit` as each list closes, with its plain values and the lists around it. */
function eachList(text: string, visit: (list: List, parents: readonly List[]) => void): void {
  const open: List[] = [];
  const tokens = tokensOf(text);
  for (const { text: word, line } of tokens) {
    if (word === ']') {
      const list = open.pop();
      if (!list) throw new InputError('This "]" closes nothing.', line);
      visit(list, open);
      continue;
    }
    if (!/^[\p{L}_]/u.test(word)) {
      throw new InputError(
        `Expected a key such as "node" or "id", but found ${quote(word)}.`,
        line,
      );
    }
    const key = word.toLowerCase();
    const value = tokens.next().value;
    if (!value || value.text === ']') throw new InputError(`${quote(word)} has no value.`, line);
    if (value.text === '[') {
      open.push({ key, line, values: new Map() });
      if (open.length > MAX_DEPTH) throw tooDeep(line);
      continue;
    }
    const values = open.at(-1)?.values;
    if (values?.has(key) && /^(id|source|target|cost)$/.test(key)) {
      throw new InputError(`${quote(word)} is given twice in one list.`, line);
    }
    values?.set(key, { text: unquoted(value.text), line: value.line });
  }
  const unclosed = open.at(-1);
  if (unclosed) throw new InputError('The "[" here is never closed.', unclosed.line);
}

function* tokensOf(text: string): Generator<Token, undefined> {
  let line = 1;
  for (const [token] of text.matchAll(/\n|#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g)) {
    if (token[0] === '"' && (token.length === 1 || !token.endsWith('"'))) {
      throw new InputError('This quote is never closed.', line);
    }
    if (token !== '\n' && token[0] !== '#') yield { text: token, line };
    if (token.includes('\n')) line += token.split('\n').length - 1;
  }
}

function unquoted(token: string): string {
  if (token[0] !== '"') return token;
  return token.slice(1, -1).replace(/&(#?\w{1,8});/g, (entity, name: string) => {
    const code = name[0] === '#' ? Number(name.slice(1).replace(/^x/i, '0x')) : NaN;
    return code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? entity);
  });
}
