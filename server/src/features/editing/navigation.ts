import {
  DocumentHighlightKind,
  type DocumentHighlight,
  type Location,
  type Position,
} from 'vscode-languageserver';
import type { Span } from '../../language/analysis';
import { rangeOf, type Source } from '../source';

const MAX_PLACES = 5000;

/** The vertex under the cursor and the text of its name. In a range, that is the nearer end. */
export function vertexAt(
  { document, analysis }: Source,
  position: Position,
): { vertex: number; span: Span } | undefined {
  const offset = document.offsetAt(position);
  const mention = analysis.mentionAt(offset);
  if (!mention) return undefined;
  const { span, vertices } = mention;
  const written = analysis.text.slice(span.start, span.end);
  const dots = written.startsWith('"') ? -1 : written.indexOf('..');
  if (dots < 0) return { vertex: vertices[0], span };
  return offset <= span.start + dots
    ? { vertex: vertices[0], span: { start: span.start, end: span.start + dots } }
    : { vertex: vertices[vertices.length - 1], span: { ...span, start: span.start + dots + 2 } };
}

function placesAt(source: Source, position: Position): { span: Span; defines: boolean }[] {
  const found = vertexAt(source, position);
  if (!found) return [];
  const definition = source.analysis.definitionOf(found.vertex);
  return source.analysis
    .mentionsOf(found.vertex)
    .slice(0, MAX_PLACES)
    .map((span) => ({ span, defines: span.start === definition.start }));
}

function locate(source: Source, span: Span): Location {
  return { uri: source.document.uri, range: rangeOf(source, span) };
}

export function findDefinition(source: Source, position: Position): Location | null {
  const found = vertexAt(source, position);
  return found ? locate(source, source.analysis.definitionOf(found.vertex)) : null;
}

export function findReferences(
  source: Source,
  position: Position,
  withDefinition: boolean,
): Location[] {
  return placesAt(source, position)
    .filter(({ defines }) => withDefinition || !defines)
    .map(({ span }) => locate(source, span));
}

export function findHighlights(source: Source, position: Position): DocumentHighlight[] {
  return placesAt(source, position).map(({ span, defines }) => ({
    range: rangeOf(source, span),
    kind: defines ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}
