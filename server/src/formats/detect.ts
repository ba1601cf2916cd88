import { plainSpaces } from './decode';
import { InputError } from './input';
import { isGraph6Line } from './readers/numbered/graph6';
import { isMetis } from './readers/numbered/metis';
import { formatOfFileName, type Format } from './table';
import { isNumeric } from './text/lines';

const SAMPLE_LINES = 200;
/** No signature needs more of a line, and so no pattern here can take long. */
const SAMPLE_WIDTH = 500;

const FVSG_KEYWORD =
  /^(problem|relaxation|vertex|clique|cycle|path|terminal|point|multigraph)(\s|$)/i;
const FVSG_EDGE = /^("([^"\\]|\\.)*"|\{[^}]*\}|[^\s"]+)\s+--|^[\p{L}\p{N}_']+--\s*\S+(\s*--.*)?$/u;
const FVSG_STATEMENT = /^(problem\s+(s?fvs|pfds)$|vertex\s.*\scost\s)/i;
const DIMACS_HEADER =
  /^p\s+(edges?|col|clq|tw|td|sp|vc|ds|cep|fvs|tww|cnf|max|min|band)\s+\d+\s+\d/i;

/** The first lines that are neither blank nor comments. */
export function sampleOf(text: string): string[] {
  const sample: string[] = [];
  for (let start = 0; start < text.length && sample.length < SAMPLE_LINES;) {
    const newline = text.indexOf('\n', start);
    const end = newline < 0 ? text.length : newline;
    const line = plainSpaces(text.slice(start, Math.min(end, start + SAMPLE_WIDTH))).trim();
    if (line !== '' && !/^(#|%|\/\/)/.test(line)) sample.push(line);
    start = end + 1;
  }
  return sample;
}

/** A format's own signature counts first, then the file's extension, then the shape of its lines. */
export function detectFormat(text: string, fileName?: string): Format {
  const suggested = formatOfFileName(fileName);
  if (suggested === 'fvsg') return suggested;
  const sample = sampleOf(text);
  const signed = bySignature(text, sample);
  if (signed) return signed;
  if (sample.length === 0) return 'edgelist';
  switch (suggested) {
    case 'csv':
    case 'tsv':
      return sample.some((line) => /[,;|\t]/.test(line)) ? suggested : 'edgelist';
    case 'edgelist':
      return tableFormat(sample);
    // These extensions are used for plain edge lists too.
    case undefined:
    case 'pace':
    case 'dimacs':
    case 'carrabs':
      return byShape(text, sample, suggested === undefined);
    default:
      return suggested;
  }
}

function bySignature(text: string, sample: readonly string[]): Format | undefined {
  const head = text.slice(0, 4096).trimStart();
  if (/^%%?MatrixMarket/i.test(head)) return 'mtx';
  if (/^>>(graph6|sparse6|digraph6)<</.test(head)) return 'graph6';
  if (/^<(\?xml|!--|!DOCTYPE|(\w+:)?(graphml|gexf|html)[\s>])/i.test(head)) {
    const root = /<(?:\w{1,20}:)?(graphml|gexf)[\s>/]/.exec(text)?.[1];
    if (root) return root === 'gexf' ? 'gexf' : 'graphml';
    throw new InputError('This is XML or HTML, but neither GraphML nor GEXF.', 1);
  }
  if (/^(\{\s*(\}\s*$|"[^"]*"\s*:)|\[\s*(\{\s*"|\[|\]\s*$))/.test(head)) return 'json';
  const start = sample.join('\n');
  if (/^(\/\*[^]*?\*\/\s*)?(strict\s+)?(di)?graph(\s+("[^"]*"|[^\s{"-]+))?\s*\{/i.test(start)) {
    return 'dot';
  }
  if (/^((Creator|Version|Comment)\s.*\n)*graph\s*\[/i.test(start)) return 'gml';
  if (/^NODE_WEIGHT_SECTION/im.test(start)) return 'carrabs';
  return isDimacs(sample) ? 'dimacs' : undefined;
}

/** Also true without a header, so that `e 1 2` is never taken for an edge from e to 1. */
function isDimacs(sample: readonly string[]): boolean {
  if (sample.some((line) => DIMACS_HEADER.test(line))) return true;
  const data = sample.filter((line) => !/^c(\s|$)/.test(line));
  if (data.length === 0) return sample.some((line) => line.split(/\s+/).length > 3);
  return (
    /^p\s+[a-z]+\s+\d+\s+\d+$/.test(data[0]) || data.every((line) => /^[en]\s+\d+\s+\d/.test(line))
  );
}

function byShape(text: string, sample: readonly string[], anyFormat: boolean): Format {
  if (sample.some((line) => FVSG_EDGE.test(line) || FVSG_STATEMENT.test(line))) return 'fvsg';
  if (anyFormat && most(sample, (line) => FVSG_KEYWORD.test(line))) return 'fvsg';
  if (isGraph6Line(/\S+/.exec(text)?.[0] ?? '') && !/\s/.test(sample.join(''))) return 'graph6';
  return isMetis(text) ? 'metis' : tableFormat(sample);
}

function tableFormat(sample: readonly string[]): Format {
  // Commas in quotes, in brackets, in a comment or in a weight do not separate columns.
  const bare = sample.map((line) =>
    line
      .replace(/"[^"]*"|\([^)]*\)|\{.*\}/g, '_')
      .replace(/\s#\s.*|;$/, '')
      .replace(/^([^\s,;]+\s+[^\s,;]+\s+)-?\d[\d.]*,[\d.]+$/, '$10'),
  );
  const rows = bare.filter((line) => line !== '');
  if (most(rows, (line) => line.includes('\t')) && rows.some(needsTabs)) return 'tsv';
  return most(rows, (line) => /[,;|]/.test(line)) ? 'csv' : 'edgelist';
}

/** Whether a line with tabs would be misread if it were split at spaces and commas too. */
function needsTabs(line: string): boolean {
  const fields = line.split(/\s*\t\s*/);
  if (fields.length < 2 || line.split(/\s+/).every(isNumeric)) return false;
  if (fields.length === 2 && isNumeric(fields[1])) return fields[0].split(' ').length > 2;
  const [source, target, ...rest] = fields;
  return /[ ,;]./.test(source) || /[ ,;]./.test(target) || !rest.every(isNumeric);
}

function most(lines: readonly string[], test: (line: string) => boolean): boolean {
  return 2 * lines.filter(test).length > lines.length;
}
