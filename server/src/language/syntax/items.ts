import type { TextIssue } from '../analysis';
import { error, replacing, show } from '../issues';
import { isCostWord } from '../names';
import type { Token } from './lexer';
import { readRange } from './ranges';
import type { Item } from './statements';

function normalised(name: string): string {
  for (let i = 0; i < name.length; i++) {
    // Nothing below U+0300 changes under NFC.
    if (name.charCodeAt(i) >= 0x300) return name.normalize('NFC');
  }
  return name;
}

/** What a bare name, a quoted name or a range stands for. */
export function readItem(token: Token): Item | TextIssue {
  const { start, end, text } = token;
  if (token.kind === 'range') {
    const range = readRange(token);
    return 'message' in range ? range : { start, end, name: text, range };
  }
  if (token.kind === 'quoted') return readQuoted(token);
  if (!isCostWord(text)) return { start, end, name: normalised(text), range: undefined };
  return error(
    token,
    'reserved-name',
    `A cost is given in a line such as \`vertex a cost 2\`. For a vertex named ${text}, write ${show(`"${text}"`)}.`,
    replacing(token, `"${text}"`),
  );
}

function readQuoted({ start, end, text }: Token): Item | TextIssue {
  let badEscape = -1;
  const name = text
    .slice(1, -1)
    .replace(/\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})?/g, (escape: string, offset: number) => {
      if (escape.length > 1) return JSON.parse(`"${escape}"`) as string;
      if (badEscape < 0) badEscape = start + 1 + offset;
      return escape;
    });
  if (badEscape < 0) return { start, end, name: normalised(name), range: undefined };
  return error(
    { start: badEscape, end: badEscape + 2 },
    'bad-escape',
    'This is not a JSON escape such as `\\"`, `\\n` or `\\u00e9`. For a backslash, write `\\\\`.',
    replacing({ start: badEscape, end: badEscape + 1 }, '\\\\', 'Double the backslash'),
  );
}
