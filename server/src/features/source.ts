import type { Range, TextEdit } from 'vscode-languageserver';
import type { Replacement, Span } from '../language/analysis';
import type { DocumentState } from './state';

/** All that the editing features need: they do not depend on any result. */
export type Source = Pick<DocumentState, 'document' | 'analysis'>;

/** Editors are slow to apply more separate edits than this. */
const MAX_SEPARATE_EDITS = 2000;

export function rangeOf({ document }: Source, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function spanOf({ document }: Source, { start, end }: Range): Span {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
}

export function touches(first: Span, second: Span): boolean {
  return first.start <= second.end && second.start <= first.end;
}

/** The replacements are in text order. If there are too many, they are joined into one edit. */
export function toEdits(source: Source, replacements: readonly Replacement[]): TextEdit[] {
  if (replacements.length <= MAX_SEPARATE_EDITS) {
    return replacements.map(({ span, text }) => ({ range: rangeOf(source, span), newText: text }));
  }
  const { start } = replacements[0].span;
  let end = start;
  let newText = '';
  for (const { span, text } of replacements) {
    newText += source.analysis.text.slice(end, span.start) + text;
    end = span.end;
  }
  return [{ range: rangeOf(source, { start, end }), newText }];
}
