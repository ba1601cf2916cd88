import {
  CompletionItemKind,
  type CompletionItem,
  type CompletionList,
  type Position,
} from 'vscode-languageserver';
import { DEFAULT_RELAXATION, relaxationsOf } from '../../catalogue/relaxations';
import { PROBLEM_DEFINITIONS, PROBLEMS } from '../../core/problems';
import type { Analysis, Span } from '../../language/analysis';
import { isCostWord, printName } from '../../language/names';
import { parseLineAt } from '../../language/syntax/parser';
import { KEYWORDS, type Keyword, type Statement } from '../../language/syntax/statements';
import { rangeOf, type Source } from '../source';
import { explainKeyword, explainProblem, explainRelaxation, KEYWORD_HELP } from './explanations';

const MAX_VERTICES_OFFERED = 200;

interface Offer {
  /** What an accepted item replaces. */
  readonly span: Span;
  readonly items: readonly CompletionItem[];
  readonly isIncomplete?: boolean;
}

export function complete(source: Source, position: Position): CompletionList {
  const offset = source.document.offsetAt(position);
  const line = parseLineAt(source.analysis.text, offset);
  const offer =
    line.comment && offset > line.comment.start
      ? undefined
      : (offerChoices(source.analysis, line, offset) ?? offerWords(source.analysis, line, offset));
  if (!offer) return { isIncomplete: false, items: [] };
  const range = rangeOf(source, offer.span);
  return {
    isIncomplete: offer.isIncomplete ?? false,
    items: offer.items.map((item, index) => ({
      ...item,
      sortText: String(index).padStart(4, '0'),
      textEdit: { range, newText: item.insertText ?? item.label },
    })),
  };
}

function explained(label: string, detail: string, value: string): CompletionItem {
  return {
    label,
    kind: CompletionItemKind.EnumMember,
    detail,
    labelDetails: { description: detail },
    documentation: { kind: 'markdown', value },
  };
}

function keywordItem(keyword: Keyword | 'cost'): CompletionItem {
  const item = explained(keyword, KEYWORD_HELP[keyword].usage, explainKeyword(keyword));
  return { ...item, kind: CompletionItemKind.Keyword };
}

/**
 * Goes straight on to the list of choices. A space cannot be the trigger for that: an empty answer
 * to one makes VS Code skip the suggestions for a word that is typed quickly after it.
 */
function leadingToChoices(item: CompletionItem): CompletionItem {
  if (item.label !== 'problem' && item.label !== 'relaxation') return item;
  const command = { title: 'Suggest', command: 'editor.action.triggerSuggest' };
  return { ...item, insertText: `${item.label} `, command };
}

function offerChoices({ problem }: Analysis, line: Statement, offset: number): Offer | undefined {
  const { kind, tokens, argument } = line;
  if ((kind !== 'problem' && kind !== 'relaxation') || offset <= tokens[0].end) return undefined;
  const span = {
    start: Math.min(offset, argument?.start ?? offset),
    end: Math.max(offset, argument?.end ?? offset),
  };
  const items =
    kind === 'problem'
      ? PROBLEMS.map((name) =>
          explained(name, PROBLEM_DEFINITIONS[name].title, explainProblem(name)),
        )
      : relaxationsOf(problem).map((relaxation) => ({
          ...explained(relaxation.name, relaxation.summary, explainRelaxation(relaxation)),
          preselect: relaxation.name === DEFAULT_RELAXATION[problem],
        }));
  return { span, items };
}

function offerWords(analysis: Analysis, line: Statement, offset: number): Offer | undefined {
  const { kind, tokens } = line;
  const current = tokens.find(
    (token) =>
      token.start <= offset &&
      offset <= token.end &&
      /^(?:word|quoted|unclosed|range)$/.test(token.kind),
  );
  if (current?.kind === 'range') return undefined;
  const start = current?.start ?? offset;
  const span = { start, end: !current || current.kind === 'unclosed' ? offset : current.end };
  const before = tokens.filter((token) => token.end <= start);
  if (kind === 'vertex' && before.some(({ text }) => isCostWord(text))) {
    const isValue = isCostWord(before[before.length - 1].text);
    const item = explained('inf', 'Never deleted', explainKeyword('cost'));
    return isValue ? { span, items: [item] } : undefined;
  }
  const isPastNames = kind === 'multigraph' || before.some((token) => token.kind === '=');
  if (before.length > 0 && isPastNames) return undefined;

  const startsLine = before.length === 0 && kind !== 'chain';
  let keywords = startsLine ? KEYWORDS.map(keywordItem) : [];
  if (span.end === line.end) keywords = keywords.map(leadingToChoices);
  if (kind === 'vertex' && before.length > 1) keywords.push(keywordItem('cost'));
  const vertices = vertexItems(analysis, span, analysis.text.slice(start, offset));
  const isIncomplete = vertices.length >= MAX_VERTICES_OFFERED;
  return { span, items: [...keywords, ...vertices], isIncomplete };
}

function vertexItems(analysis: Analysis, span: Span, typed: string): CompletionItem[] {
  const { names, exactCost } = analysis.instance;
  const isQuoted = typed.startsWith('"');
  const wanted = typed.replace(/^"|"$/g, '').normalize('NFC').toLowerCase();
  // The half-typed name is a vertex too, but not one to offer.
  const own = analysis.mentionAt(span.start);
  const itself = own?.span.start === span.start ? own.vertices[0] : -1;
  const [starting, containing]: number[][] = [[], []];
  for (let u = 0; u < names.length && starting.length < MAX_VERTICES_OFFERED; u++) {
    const place = names[u].toLowerCase().indexOf(wanted);
    if (place < 0 || (u === itself && analysis.mentionsOf(u).length === 1)) continue;
    (place === 0 ? starting : containing).push(u);
  }
  return starting
    .concat(containing)
    .slice(0, MAX_VERTICES_OFFERED)
    .map((u) => ({
      label: printName(names[u]),
      kind: CompletionItemKind.Variable,
      detail: `cost ${exactCost[u]}`,
      filterText: isQuoted ? JSON.stringify(names[u]) : names[u],
    }));
}
