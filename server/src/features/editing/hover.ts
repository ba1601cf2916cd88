import type { Hover, Position } from 'vscode-languageserver';
import { findRelaxation, RELAXATIONS } from '../../catalogue/relaxations';
import { PROBLEMS } from '../../core/problems';
import type { Span } from '../../language/analysis';
import { isCostWord } from '../../language/names';
import { parseLineAt } from '../../language/syntax/parser';
import { rangeOf, touches, type Source } from '../source';
import { explainKeyword, explainProblem, explainRelaxation } from './explanations';

/** Explains the keyword, problem or relaxation under the cursor. */
export function languageHover(source: Source, position: Position): Hover | null {
  const offset = source.document.offsetAt(position);
  const isHere = (span: Span): boolean => touches(span, { start: offset, end: offset });
  const answer = (span: Span, value: string): Hover => ({
    contents: { kind: 'markdown', value },
    range: rangeOf(source, span),
  });
  const { kind, tokens, argument } = parseLineAt(source.analysis.text, offset);
  if (kind === 'blank' || kind === 'chain' || kind === 'unknown') return null;
  if (isHere(tokens[0])) return answer(tokens[0], explainKeyword(kind));
  const cost = kind === 'vertex' ? tokens.find(({ text }) => isCostWord(text)) : undefined;
  if (cost && isHere(cost)) return answer(cost, explainKeyword('cost'));
  if (!argument || !isHere(argument)) return null;

  const name = argument.text.toLowerCase();
  const problem = PROBLEMS.find((candidate) => candidate === name);
  if (kind === 'problem' && problem) return answer(argument, explainProblem(problem));
  const relaxation =
    findRelaxation(source.analysis.problem, name) ?? RELAXATIONS.find((row) => row.name === name);
  return kind === 'relaxation' && relaxation
    ? answer(argument, explainRelaxation(relaxation))
    : null;
}
