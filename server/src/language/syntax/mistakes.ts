// Works out what the author of a line that does not parse probably meant.
import type { Fix, Span, TextIssue } from '../analysis';
import { error, inserting, replacing, show } from '../issues';
import { isCostWord, printName } from '../names';
import type { Token } from './lexer';
import { isName, KEYWORDS, type Statement } from './statements';
import { closest } from './suggest';

const SYNONYMS = new Map([
  ['node', 'vertex'],
  ['nodes', 'vertex'],
  ['vertices', 'vertex'],
  ['complete', 'clique'],
]);

const between = (first: Span, last: Span): Span => ({ start: first.start, end: last.end });

/** For a line that starts with neither a keyword nor an edge, unless one token is the cause. */
export function explainLine(text: string, tokens: readonly Token[]): TextIssue | undefined {
  const [first] = tokens;
  if (!isName(first) || isCostWord(first.text)) return undefined;
  const pair = joinPair(tokens);
  const isChainLike = tokens.some(({ kind }) => kind === '--' || kind === 'arrow');
  // A pasted edge such as `delta gamma` is far more likely than a misspelt set of one vertex.
  const likely = KEYWORDS.filter((each) => each !== 'delete' || pair.length === 0);
  const keyword = SYNONYMS.get(first.text.toLowerCase()) ?? closest(first.text, likely);
  const takesDashes = keyword === 'relaxation' || !isChainLike;
  if (keyword && first.kind === 'word' && takesDashes) {
    const message = `${show(first.text)} is not a keyword. Did you mean ${show(keyword)}?`;
    return error(first, 'unknown-keyword', message, replacing(first, keyword), ...pair);
  }
  const whole = between(first, tokens[tokens.length - 1]);
  if (pair.length > 0) {
    const edge = `${first.text} -- ${tokens[tokens.length - 1].text}`;
    return error(whole, 'missing-edge', `An edge needs \`--\`. Write ${show(edge)}.`, ...pair);
  }
  if (tokens.length === 1 || (isCostWord(tokens[1].text) && !isChainLike)) {
    const declaration = show(`vertex ${text.slice(whole.start, whole.end)}`);
    const message = `To declare a vertex, write ${declaration}. For an edge, add \`--\` and its other end.`;
    const fix = inserting(first.start, 'vertex ', 'Declare the vertex');
    return error(first, 'unknown-keyword', message, fix);
  }
  if (isChainLike || !isName(tokens[1])) return undefined;
  const message = `${show(first.text)} is not a keyword. Write an edge as \`a -- b\`, with no weight, or start the line with one of: ${KEYWORDS.join(', ')}.`;
  return error(first, 'unknown-keyword', message);
}

/** Fixes `a b`, `a,b` and `a;b`, as pasted from an edge list. */
function joinPair(tokens: readonly Token[]): Fix[] {
  const last = tokens[tokens.length - 1];
  const isPair = tokens.length === 2 || (tokens.length === 3 && /^[,;]$/.test(tokens[1].text));
  if (!isPair || !isName(last)) return [];
  return [replacing({ start: tokens[0].end, end: last.start }, ' -- ', 'Join the names with `--`')];
}

/** For the token at `index`, which is not allowed there. */
export function explainToken(text: string, statement: Statement, index: number): TextIssue {
  const { tokens, kind } = statement;
  const token = tokens[index];
  const inChain = kind === 'chain' || kind === 'unknown';
  if (token.kind === 'unclosed') {
    const fix = inserting(token.start + token.text.trimEnd().length, '"', 'Close the quote');
    return error(token, 'unclosed-quote', 'Close this name with `"` on the same line.', fix);
  }
  if (token.kind === 'stray') return explainStray(text, statement, index);
  if (token.kind === 'arrow') return explainArrow(text, statement, index);
  if (isName(token) && tokens[index - 1].end === token.start) {
    const message =
      'Separate two names with a space. Inside a quoted name, write `\\"` for a quote.';
    return error(token, 'unexpected', message);
  }
  return error(token, 'unexpected', inChain ? adviceInChain(token) : adviceInNames(token, kind));
}

function adviceInChain(token: Token): string {
  if (isCostWord(token.text)) {
    return 'Edges have no cost. Give a vertex its cost on its own line, as in `vertex a cost 2`.';
  }
  if (token.kind === '--') return 'Name a vertex before this `--`, or remove it.';
  if (token.kind === '}')
    return 'This `}` closes no group. Remove it, or add `{` before the names.';
  if (token.kind === '{') return 'A group follows `--` or starts the line, and holds only names.';
  if (token.kind === '=') return '`=` belongs in a line such as `point a b = 1/2`.';
  return `Expected \`--\` in place of ${token.kind === ',' ? 'this comma' : 'the gap before this name'}. Several names go in a group, as in \`u -- {a b}\`, and a name with a space or comma goes in double quotes.`;
}

function adviceInNames(token: Token, keyword: string): string {
  if (token.kind === '=' && keyword === 'vertex') return 'Write a cost as in `vertex a cost 2`.';
  return `${show(keyword)} takes names with spaces or commas between them. Remove ${show(token.text)}.`;
}

/** The token at `index` with the tokens that touch it and could be part of the same name. */
function touchingRun(tokens: readonly Token[], index: number): Span {
  const joins = (left: number): boolean =>
    tokens[left].end === tokens[left + 1].start &&
    [tokens[left], tokens[left + 1]].every(({ kind }) => /^(?:word|stray|arrow)$/.test(kind));
  let [first, last] = [index, index];
  while (first > 0 && joins(first - 1)) first--;
  while (last + 1 < tokens.length && joins(last)) last++;
  return between(tokens[first], tokens[last]);
}

function quoting(text: string, run: Span): Fix {
  return replacing(run, printName(text.slice(run.start, run.end)));
}

function needsQuotes(text: string, tokens: readonly Token[], index: number): TextIssue {
  const fix = quoting(text, touchingRun(tokens, index));
  const message = `A name without quotes cannot contain ${show(tokens[index].text)}. Put the name in double quotes: ${show(fix.edits[0].text)}.`;
  return error(tokens[index], 'needs-quotes', message, fix);
}

function explainArrow(text: string, { tokens, kind }: Statement, index: number): TextIssue {
  const token = tokens[index];
  const run = touchingRun(tokens, index);
  const touchesName = run.end - run.start > token.text.length;
  const inChain = kind === 'chain' || kind === 'unknown';
  if (!inChain && !touchesName) return error(token, 'unexpected', adviceInNames(token, kind));
  // In `x-1 -- y` and `x-1 -> y` the dash is part of a name; in `x-y` it is an edge.
  const standsApart = (other: Token): boolean =>
    other.kind === 'arrow' && /\s/.test(text.charAt(other.start - 1));
  const isInName =
    touchesName &&
    token.text.length === 1 &&
    tokens.some((other) => other.kind === '--' || (other !== token && standsApart(other)));
  if (!inChain || isInName || (touchesName && index === 0)) return needsQuotes(text, tokens, index);
  const edits = tokens
    .filter((other) => other.kind === 'arrow' && (touchesName || standsApart(other)))
    .map(({ start, end }) => ({ span: { start, end }, text: '--' }));
  const direction = /[<>→←↔⟶⟷]/.test(token.text) ? ' Edges have no direction.' : '';
  const message = `An edge is written with two hyphens, \`--\`, in place of ${show(token.text)}.${direction}`;
  const fixes = edits.length > 0 ? [{ title: 'Change to `--`', edits }] : [];
  return error(token, 'wrong-edge', message, ...fixes);
}

function explainStray(text: string, { tokens }: Statement, index: number): TextIssue {
  const token = tokens[index];
  const remove = replacing(token, '', 'Remove it');
  if (new RegExp('[\\p{C}\\p{Z}\\ufffd]', 'u').test(token.text)) {
    const code = (token.text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    const message = `The character U+${code} is invisible or damaged. Remove it, and check the file's encoding.`;
    return error(token, 'unexpected', message, remove);
  }
  if (token.text === ';') {
    const message = 'Write one statement on each line, with no `;`.';
    return error(token, 'unexpected', message, ...(index === tokens.length - 1 ? [remove] : []));
  }
  const startsWord = index === 0 || tokens[index - 1].end < token.start;
  const opener = ['//', '%'].find((mark) => text.startsWith(mark, token.start));
  if (opener && startsWord) {
    const span = { start: token.start, end: token.start + opener.length };
    return error(span, 'unexpected', 'A comment starts with `#`.', replacing(span, '#'));
  }
  if (text.startsWith('..', token.start)) {
    const message = 'A range is two bare names with `..` and no space between, as in `v1..v9`.';
    return error({ start: token.start, end: token.start + 2 }, 'bad-range', message);
  }
  if (token.text === '[' && startsWord) {
    const message =
      'This language has no attributes. Give a vertex its cost as in `vertex a cost 2`.';
    return error(token, 'unexpected', message);
  }
  if (/[“”„]/.test(token.text)) {
    const edits = tokens
      .filter((other) => other.kind === 'stray' && /[“”„]/.test(other.text))
      .map(({ start, end }) => ({ span: { start, end }, text: '"' }));
    const message = 'A name goes in straight double quotes, `"`.';
    return error(token, 'needs-quotes', message, { title: 'Use straight quotes', edits });
  }
  return needsQuotes(text, tokens, index);
}
