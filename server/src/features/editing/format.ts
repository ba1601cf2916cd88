import type { Range, TextEdit } from 'vscode-languageserver';
import type { Replacement } from '../../language/analysis';
import { isCostWord } from '../../language/names';
import { startOfNextLine } from '../../language/syntax/lexer';
import { lineBreakOf } from '../../language/syntax/line-edits';
import { parseLines } from '../../language/syntax/parser';
import type { Statement } from '../../language/syntax/statements';
import { spanOf, toEdits, touches, type Source } from '../source';

/**
 * Evens out spaces, blank lines and the case of keywords, in the whole text or the lines of a range.
 * Names, comments and lines that do not parse stay as they are.
 */
export function format(source: Source, range?: Range): TextEdit[] {
  const { text } = source.analysis;
  const replacements: Replacement[] = [];
  const wanted = range ? spanOf(source, range) : { start: 0, end: text.length };
  const lastCharacter = text.trimEnd().length;
  let followsBlank = true;
  for (const line of parseLines(text)) {
    const { start, end } = line;
    const isBlank = line.kind === 'blank' && !line.comment;
    const isSpare = isBlank && (followsBlank || start >= lastCharacter);
    followsBlank = isBlank;
    if (!touches(line, wanted) || start === text.length) continue;
    if (isSpare) {
      const next = Math.min(text.length, startOfNextLine(text, end));
      replacements.push({ span: { start, end: next }, text: '' });
      continue;
    }
    const written = text.slice(start, end);
    const lineBreak = end === text.length ? lineBreakOf(text) : '';
    const formatted = (line.error ? written : formatLine(line)) + lineBreak;
    if (formatted !== written) replacements.push({ span: { start, end }, text: formatted });
  }
  return toEdits(source, replacements);
}

function formatLine(line: Statement): string {
  const { tokens, comment } = line;
  const code = formatCode(line);
  if (!comment) return code;
  if (code === '') return comment.text.trimEnd();
  // The author may have lined comments up.
  const gap = Math.max(1, comment.start - tokens[tokens.length - 1].end);
  return code + ' '.repeat(gap) + comment.text.trimEnd();
}

function formatCode({ kind, tokens, argument, value }: Statement): string {
  let code = '';
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (token.start === argument?.start) {
      return `${code} ${value ? argument.text.replace(/\s/g, '').toLowerCase() : formatChoice(argument.text)}`;
    }
    const hugs = i === 0 || tokens[i - 1].kind === '{' || token.kind === '}' || token.kind === ',';
    const isKeyword = (i === 0 && kind !== 'chain') || isCostWord(token.text);
    code += (hugs ? '' : ' ') + (isKeyword ? token.text.toLowerCase() : token.text);
  }
  return code;
}

function formatChoice(name: string): string {
  return /^[\w-]+$/.test(name) ? name.toLowerCase() : name;
}
