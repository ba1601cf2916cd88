// What separates the columns of a text.
import { isNumeric } from './lines';
import { holdsForMost, sampleLines } from './sample';

/** Excel's way to state the separator, on a first line of its own. */
const STATED = /^"?sep=(.)"?[,;\t]*(?=\n)/i;

/** The separator that most lines have. Ties go to the one less likely to be part of a field. */
export function commonSeparator(text: string): string | undefined {
  const stated = STATED.exec(text)?.[1];
  if (stated) return stated;
  const sample = sampleLines(text).map((line) => withoutGroups(line).replace(/;$/, ''));
  let best: string | undefined;
  let mostLines = 0;
  for (const separator of ['\t', ';', ',', '|']) {
    const lines = sample.filter((line) => line.includes(separator)).length;
    if (lines > mostLines) [best, mostLines] = [separator, lines];
  }
  return best;
}

/** For a text that is not known to have a separator. Undefined means spaces. */
export function likelySeparator(text: string): string | undefined {
  // Commas in a comment or in a weight do not separate columns.
  const rows = sampleLines(text)
    .map((line) =>
      withoutGroups(line)
        .replace(/\s#\s.*|;$/, '')
        .replace(/^([^\s,;]+\s+[^\s,;]+\s+)-?\d[\d.]*,[\d.]+$/, '$10'),
    )
    .filter((line) => line !== '');
  if (hasEmptyTabbedCells(text)) return '\t';
  const isTabbed = holdsForMost(rows, (line) => line.includes('\t')) && rows.some(needsTabs);
  // A line with one name shows no separator.
  const telling = rows.filter((line) => /[\s,;|]/.test(line));
  const isSeparated =
    holdsForMost(rows, (line) => /[,;|]/.test(line)) ||
    (telling.length > 0 && telling.every((line) => /[,;|]/.test(line)));
  return isTabbed || isSeparated ? commonSeparator(text) : undefined;
}

/** The text without what only frames a table. Its lines keep their numbers. */
export function withoutFrame(text: string, separator: string | undefined): string {
  if (!separator) return text;
  let table = text.replace(STATED, '');
  if (separator === '|') table = table.replace(/^[|+][-|+:= ]*-[-|+:= ]*$/gm, '');
  const endInSemicolons =
    separator !== ';' && holdsForMost(sampleLines(table), (line) => line.endsWith(';'));
  return endInSemicolons ? table.replace(/;[ \t]*$/gm, '') : table;
}

/** Marks in quotes, in brackets or in the arrow `-|` separate nothing. A line may be cut off inside them. */
function withoutGroups(line: string): string {
  return line.replace(/"[^"]*"|(?<=\s)-\|(?=\s)|\([^)]*\)|\{.*\}|\{'.*|\([^)]{0,20}$/g, '_');
}

/** Splitting at spaces would close the gaps of such a table, and shift its columns. */
function hasEmptyTabbedCells(text: string): boolean {
  const rows = text
    .slice(0, 20_000)
    .split('\n')
    .slice(0, -1)
    .filter((line) => /^\s*[^\s#%]/.test(line))
    .map((line) => line.split('\t').map((cell) => cell.trim() !== ''));
  return (
    rows.every((row) => row.length === rows[0].length) &&
    rows.some((row) => row.includes(false)) &&
    rows.some((row) => row.filter(Boolean).length > 1)
  );
}

/** Whether a line with tabs would be misread if it were split at spaces and commas too. */
function needsTabs(line: string): boolean {
  const fields = line.split(/\s*\t\s*/);
  if (fields.length < 2 || line.split(/\s+/).every(isNumeric)) return false;
  if (fields.length === 2 && isNumeric(fields[1])) return fields[0].split(' ').length > 2;
  const [source, target, ...rest] = fields;
  return /[ ,;]./.test(source) || /[ ,;]./.test(target) || !rest.every(isNumeric);
}
