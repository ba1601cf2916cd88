// A comparison as a table for a paper or a spreadsheet. It holds no text that the user wrote.
import { decimalAbove, decimalBelow } from '../../core/numbers/format';
import type { Quantity } from '../../core/numbers/rational';
import type { CompareResult, CompareRow } from '../../schema/results';

export const TABLE_FORMATS = ['latex', 'markdown', 'csv'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export const TABLE_TITLES: Readonly<Record<TableFormat, string>> = {
  latex: 'LaTeX',
  markdown: 'Markdown',
  csv: 'CSV',
};

const MAX_FRACTION_LENGTH = 11;
const DIGITS = 6;

/** How the true number compares with the one written. */
type Relation = '=' | '≈' | '≥' | '≤';

interface Figure {
  readonly quantity: Quantity;
  readonly relation: Exclude<Relation, '≈'>;
}

interface Notation {
  mathematics(text: string): string;
  readonly signs: Readonly<Record<Relation, string>>;
  readonly none: string;
}

const PLAIN: Notation = {
  mathematics: (text) => text,
  signs: { '=': '', '≈': '≈ ', '≥': '≥ ', '≤': '≤ ' },
  none: '–',
};

const TEX: Notation = {
  mathematics: (text) =>
    `$${text.replace('log', '\\log').replace(/e\+?(-?\d+)$/, ' \\cdot 10^{$1}')}$`,
  signs: { '=': '', '≈': '\\approx ', '≥': '\\ge ', '≤': '\\le ' },
  none: '--',
};

function valueOf({ result }: CompareRow): Figure | undefined {
  if (result.status === 'infeasible') return undefined;
  if (result.kind === 'solve') return { quantity: result.cost, relation: '=' };
  return { quantity: result.value, relation: result.status === 'optimal' ? '=' : '≥' };
}

function gapOf({ gap, result }: CompareRow, { best }: CompareResult): Figure | undefined {
  if (!gap) return undefined;
  if (best?.optimal && result.status !== 'stopped') return { quantity: gap, relation: '=' };
  return { quantity: gap, relation: result.kind === 'lp' ? '≤' : '≥' };
}

function statusOf({ result }: CompareRow): string {
  return result.stopReason ? 'stopped' : result.status;
}

function write(figure: Figure | undefined, notation: Notation): string {
  if (!figure) return notation.none;
  const { quantity, relation } = figure;
  const { value, exact } = quantity;
  const signed = (sign: Relation, text: string): string =>
    notation.mathematics(notation.signs[sign] + text);
  if (exact !== null && exact.length <= MAX_FRACTION_LENGTH) return signed(relation, exact);
  if (relation === '=') return signed('≈', String(Number(value.toPrecision(DIGITS))));
  return signed(relation, relation === '≥' ? decimalBelow(quantity) : decimalAbove(quantity));
}

const HEADINGS = ['method', 'value', 'status', 'gap here', 'worst case', 'time (s)'];

/** The relaxations, and then the algorithms. */
function sectionsOf(comparison: CompareResult, notation: Notation): string[][][] {
  const cellsOf = (row: CompareRow): string[] => [
    row.name,
    write(valueOf(row), notation),
    statusOf(row),
    write(gapOf(row, comparison), notation),
    row.provedGap === null ? notation.none : notation.mathematics(row.provedGap),
    row.seconds.toFixed(3),
  ];
  return ['lp', 'solve']
    .map((kind) => comparison.rows.filter(({ result }) => result.kind === kind).map(cellsOf))
    .filter((section) => section.length > 0);
}

function toLatex(comparison: CompareResult): string[] {
  const sections = [[HEADINGS], ...sectionsOf(comparison, TEX)];
  return [
    '\\begin{tabular}{lrlrrr}',
    ...sections.flatMap((rows) => ['\\hline', ...rows.map((row) => `${row.join(' & ')} \\\\`)]),
    '\\hline',
    '\\end{tabular}',
  ];
}

function toMarkdown(comparison: CompareResult): string[] {
  const rule = ['---', '---:', '---', '---:', '---:', '---:'];
  const rows = [HEADINGS, rule, ...sectionsOf(comparison, PLAIN).flat()];
  return rows.map((row) => `| ${row.join(' | ')} |`);
}

/** Plain numbers in ASCII. `gapIs` says whether the true gap is at most, at least or equal to `gap`. */
function toCsv(comparison: CompareResult): string[] {
  const words = { '=': 'equal', '≥': 'at least', '≤': 'at most' };
  const rows = comparison.rows.map((row) => {
    const [value, gap] = [valueOf(row), gapOf(row, comparison)];
    return [
      row.name,
      row.result.kind === 'lp' ? 'relaxation' : 'algorithm',
      statusOf(row),
      value?.quantity.value,
      value?.quantity.exact,
      gap?.quantity.value,
      gap?.quantity.exact,
      gap && words[gap.relation],
      row.provedGap,
      row.seconds.toFixed(3),
    ].join();
  });
  return ['name,kind,status,value,exact,gap,exactGap,gapIs,provedGap,seconds', ...rows];
}

const WRITERS: Readonly<Record<TableFormat, (comparison: CompareResult) => string[]>> = {
  latex: toLatex,
  markdown: toMarkdown,
  csv: toCsv,
};

export function comparisonAs(format: TableFormat, comparison: CompareResult): string {
  return `${WRITERS[format](comparison).join('\n')}\n`;
}
