// How to recognise each format. These tests are apart from the readers, so that they load no library.
import { PROBLEMS } from '../core/problems';
import { isGraph6Line } from './readers/numbered/graph6';
import { holdsForMost, type Sample } from './text/sample';

const FVSG_KEYWORD =
  /^(problem|relaxation|vertex|clique|cycle|path|terminal|point|multigraph)(\s|$)/i;
const FVSG_EDGE = /^("([^"\\]|\\.)*"|\{[^}]*\}|[^\s"]+)\s+--|^[\p{L}\p{N}_']+--\s*\S+(\s*--.*)?$/u;
const FVSG_STATEMENT = new RegExp(
  `^(problem\\s+(${PROBLEMS.join('|')})$|vertex\\s.*\\scost\\s)`,
  'i',
);
const DIMACS_HEADER =
  /^p\s+(edges?|col|clq|tw|td|sp|vc|ds|cep|fvs|tww|cnf|max|min|band)\s+\d+\s+\d/i;

export function startsAsMatrixMarket({ head }: Sample): boolean {
  return /^%%?MatrixMarket/i.test(head);
}

export function startsAsGraph6({ head }: Sample): boolean {
  return /^>>(graph6|sparse6|digraph6)<</.test(head);
}

export function startsAsJson({ head }: Sample): boolean {
  return /^(\{\s*(\}\s*$|"[^"]*"\s*:)|\[\s*(\{\s*"[^"]*"\s*:|\[|\]\s*$))/.test(head);
}

export function startsAsXml({ head }: Sample): boolean {
  return /^<(\?xml|!--|!DOCTYPE|(\w+:)?(graphml|gexf|html)[\s>])/i.test(head);
}

/** `graphml` or `gexf`, if the file is XML and has such an element. */
export function xmlRootOf(sample: Sample): string | undefined {
  if (!startsAsXml(sample)) return undefined;
  return /<(?:\w{1,20}:)?(graphml|gexf)[\s>/]/.exec(sample.text)?.[1];
}

export function hasDotKeyword({ lines }: Sample): boolean {
  const opening = /^(\/\*[^]*?\*\/\s*)?(strict\s+)?(di)?graph(\s+("[^"]*"|[^\s{"=:-]+))?\s*\{/i;
  return opening.test(lines.join('\n'));
}

export function hasGmlKeyword({ lines }: Sample): boolean {
  return /^((Creator|Version|Comment)\s.*\n)*graph\s*\[(?!\s*(\{|List\[))/i.test(lines.join('\n'));
}

export function hasPajekKeyword({ lines }: Sample): boolean {
  return /^(\*network\b.*\n)?\*vertices\s+\d/i.test(lines.slice(0, 2).join('\n'));
}

export function hasCarrabsKeyword({ lines }: Sample): boolean {
  return /^NODE_WEIGHT_SECTION/im.test(lines.join('\n'));
}

/** Also true without a header, so that `e 1 2` is never read as an edge from e to 1. */
export function hasDimacsLines({ lines }: Sample): boolean {
  if (lines.some((line) => DIMACS_HEADER.test(line))) return true;
  const data = lines.filter((line) => !/^c(\s|$)/.test(line));
  if (data.length === 0) return lines.some((line) => line.split(/\s+/).length > 3);
  return (
    /^p\s+[a-z]+\s+\d+\s+\d+$/.test(data[0]) || data.every((line) => /^[en]\s+\d+\s+\d/.test(line))
  );
}

export function looksLikeFvsg({ lines }: Sample, hasKnownExtension: boolean): boolean {
  if (lines.some((line) => FVSG_EDGE.test(line) || FVSG_STATEMENT.test(line))) return true;
  // Keywords alone are weak evidence: in an edge list, `path` can be a vertex.
  // A `delete` line is no part of the graph, so it counts for neither.
  const graphLines = lines.filter((line) => !/^delete(\s|$)/i.test(line));
  return !hasKnownExtension && holdsForMost(graphLines, (line) => FVSG_KEYWORD.test(line));
}

export function looksLikeGraph6({ text, lines }: Sample): boolean {
  const firstWord = /\S+/.exec(text)?.[0] ?? '';
  return isGraph6Line(firstWord) && !/\s/.test(lines.join(''));
}
