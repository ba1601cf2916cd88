import type { TextIssue } from '../analysis';
import { error, inserting, replacing, show } from '../issues';
import { isCostWord } from '../names';
import { readItem } from './items';
import { scanLine, startOfLine, startOfNextLine, type Token } from './lexer';
import { explainLine, explainToken } from './mistakes';
import { isName, keywordOf, type Keyword, type Statement } from './statements';
import { readValue } from './values';

/** Parses the line that begins at `start`. No line depends on another. */
export function parseLine(text: string, start: number): Statement {
  const tokens: Token[] = [];
  const end = scanLine(text, start, tokens);
  const hasComment = tokens.length > 0 && tokens[tokens.length - 1].kind === 'comment';
  const statement: Statement = {
    kind: 'blank',
    start,
    end,
    comment: hasComment ? tokens.pop() : undefined,
    tokens,
    items: [],
    linkEnds: [],
    argument: undefined,
    value: undefined,
    error: undefined,
  };
  if (tokens.length > 0) parseStatement(text, statement);
  return statement;
}

export function parseLineAt(text: string, offset: number): Statement {
  return parseLine(text, startOfLine(text, offset));
}

/** One line at a time, so that a large file's tree is never all in memory. */
export function* parseLines(text: string): Generator<Statement> {
  for (let start = 0; start <= text.length;) {
    const statement = parseLine(text, start);
    yield statement;
    start = startOfNextLine(text, statement.end);
  }
}

function parseStatement(text: string, statement: Statement): void {
  const { tokens } = statement;
  const second = tokens.at(1)?.kind;
  // In `vertex -1` the dash is meant as part of a name; in `path - x`, as an edge.
  const isEdge = second === '--' || (second === 'arrow' && !isSign(tokens));
  const keyword = tokens[0].kind === 'word' && !isEdge ? keywordOf(tokens[0].text) : undefined;
  if (keyword) {
    statement.kind = keyword;
    parseKeywordLine(text, statement, keyword);
    return;
  }
  const isChain = second === '--' || second === 'arrow' || tokens[0].kind === '{';
  statement.kind = isChain ? 'chain' : 'unknown';
  if (!isChain) statement.error = explainLine(text, tokens);
  parseChain(text, statement);
}

function isSign([before, dash, after]: readonly (Token | undefined)[]): boolean {
  return dash?.text === '-' && before?.end !== dash.start && after?.start === dash.end;
}

/** Keeps the first error, as later ones tend to follow from it. */
function fail(statement: Statement, issue: TextIssue): void {
  statement.error ??= issue;
}

function failAt(text: string, statement: Statement, index: number): void {
  statement.error ??= explainToken(text, statement, index);
}

function takeItem(text: string, statement: Statement, index: number): void {
  const { tokens } = statement;
  const item = readItem(tokens[index]);
  if ('message' in item) return fail(statement, item);
  statement.items.push(item);
  if (index > 0 && tokens[index - 1].end === item.start && isName(tokens[index - 1])) {
    failAt(text, statement, index);
  }
}

function parseChain(text: string, statement: Statement): void {
  const { tokens, items, linkEnds } = statement;
  let expectsLink = true;
  let brace: Token | undefined;
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (isName(token)) {
      if (!expectsLink) failAt(text, statement, i);
      takeItem(text, statement, i);
      if (brace) continue;
      linkEnds.push(items.length);
      expectsLink = false;
    } else if (token.kind === '--' && !expectsLink) {
      expectsLink = true;
    } else if (token.kind === '--' && brace) {
      fail(statement, unclosedGroup(brace, tokens[i - 1]));
    } else if (token.kind === '{' && expectsLink && !brace) {
      brace = token;
    } else if (token.kind === '}' && brace) {
      if (items.length === (linkEnds.at(-1) ?? 0)) {
        const span = { start: brace.start, end: token.end };
        fail(statement, error(span, 'missing-name', 'A group needs members, as in `{a b c}`.'));
      }
      linkEnds.push(items.length);
      [brace, expectsLink] = [undefined, false];
    } else if (token.kind !== ',' || !brace) {
      failAt(text, statement, i);
    }
  }
  const last = tokens[tokens.length - 1];
  if (brace) {
    fail(statement, unclosedGroup(brace, last));
  } else if (expectsLink) {
    fail(statement, error(last, 'missing-name', 'Name the other end of the edge after `--`.'));
  } else if (linkEnds.length < 2) {
    const message = 'A group is one end of an edge. Add the other, as in `{a b} -- c`.';
    fail(statement, error(last, 'missing-name', message));
  }
}

function unclosedGroup(brace: Token, lastMember: Token): TextIssue {
  const fix = inserting(lastMember.end, '}', 'Close the group');
  return error(brace, 'unclosed-group', 'Close this group with `}` after its last member.', fix);
}

function restOfLine(text: string, { tokens }: Statement, index: number): Statement['argument'] {
  if (index >= tokens.length) return undefined;
  const [start, end] = [tokens[index].start, tokens[tokens.length - 1].end];
  return { start, end, text: text.slice(start, end) };
}

function parseKeywordLine(text: string, statement: Statement, keyword: Keyword): void {
  if (keyword === 'problem' || keyword === 'relaxation') {
    statement.argument = restOfLine(text, statement, 1);
  } else if (keyword === 'multigraph') {
    const rest = restOfLine(text, statement, 1);
    const message = '`multigraph` must be alone on its line. Remove what follows it.';
    if (rest) fail(statement, error(rest, 'unexpected', message));
  } else {
    parseNames(text, statement, keyword);
  }
}

function parseNames(text: string, statement: Statement, keyword: Keyword): void {
  const { tokens } = statement;
  const endsNames = ({ kind, text: word }: Token): boolean =>
    keyword === 'point' ? kind === '=' : keyword === 'vertex' && isCostWord(word);
  let index = 1;
  for (; index < tokens.length && !endsNames(tokens[index]); index++) {
    if (isName(tokens[index])) takeItem(text, statement, index);
    else if (tokens[index].kind !== ',') failAt(text, statement, index);
  }
  // `delete` alone is the empty set.
  if (statement.items.length === 0 && keyword !== 'delete') {
    const message = `Name at least one vertex after ${show(tokens[0].text)}.`;
    const quoting = index < tokens.length ? ' A vertex named cost goes in double quotes.' : '';
    const advice = keyword === 'vertex' ? quoting : '';
    fail(statement, error(tokens[0], 'missing-name', message + advice));
  }
  if (index < tokens.length) {
    parseValue(text, statement, index);
  } else if (keyword === 'point') {
    const message = 'End the line with the coordinate, as in `point a b = 1/2`.';
    fail(statement, error(tokens[index - 1], 'missing-value', message));
  }
}

function parseValue(text: string, statement: Statement, markerIndex: number): void {
  const noun = statement.kind === 'vertex' ? 'cost' : 'coordinate';
  const argument = restOfLine(text, statement, markerIndex + 1);
  if (!argument) {
    const marker = statement.tokens[markerIndex];
    const message = `Write the ${noun} after ${show(marker.text)}, such as \`1\` or \`2/3\`.`;
    return fail(statement, error(marker, 'missing-value', message));
  }
  statement.argument = argument;
  const value = readValue(argument.text, noun);
  if ('exact' in value) {
    statement.value = value;
  } else {
    const fixes = value.suggestions.map((meant) => replacing(argument, meant));
    fail(statement, error(argument, value.code, value.message, ...fixes));
  }
}
