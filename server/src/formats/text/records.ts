import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../input';
import type { Row } from './lines';
import { sampleLines } from './sample';

/** The separator that most lines have. Ties go to the one less likely to be part of a field. */
export function separatorOf(text: string): string | undefined {
  const stated = /^"?sep=(.)"?\n/i.exec(text)?.[1];
  if (stated) return stated;
  const sample = sampleLines(text).map((line) => line.replace(/"[^"]*"/g, '_').replace(/;$/, ''));
  let best: string | undefined;
  let mostLines = 0;
  for (const separator of ['\t', ';', ',', '|']) {
    const lines = sample.filter((line) => line.includes(separator)).length;
    if (lines > mostLines) [best, mostLines] = [separator, lines];
  }
  return best;
}

/** Calls `visit` on each record that is neither empty nor a comment, up to `limit` of them. */
export function eachRecord(
  text: string,
  separator: string,
  visit: (row: Row) => void,
  limit = Infinity,
): void {
  // Throwing is the only way to stop csv-parse early.
  const enough = new Error('enough records');
  let count = 0;
  let lastLine = 0;
  const take = (fields: string[], line: number): null => {
    lastLine = line;
    const trimmed = fields.map((field) => field.trim());
    if (trimmed.every((field) => field === '')) return null;
    if (count++ === limit) throw enough;
    visit({ fields: trimmed, line });
    return null;
  };
  const records = withoutComments(text, separator);
  try {
    // With no quotes there is nothing to parse, and splitting is several times quicker.
    if (!records.includes('"')) {
      for (const [content] of records.matchAll(/[^\n]*\n?/g))
        take(content.split(separator), lastLine + 1);
      return;
    }
    parse(records, {
      delimiter: separator,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      on_record: (fields: string[], { lines }) => take(fields, lines),
    });
  } catch (error) {
    if (error === enough) return;
    if (!(error instanceof CsvError)) throw error;
    throw new InputError(
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'A quote on this line is never closed.'
        : 'A quote on this line is out of place. Inside a quoted field, write a quote as "".',
      lastLine + 1,
    );
  }
}

/** `#1,#2` is an edge, so a comment has a space after its mark, or no separator. */
function withoutComments(text: string, separator: string): string {
  return text
    .replace(/^"?sep=.*/i, '')
    .replace(/^[#%].*/gm, (line) =>
      /^.[#%]* /.test(line) || !line.includes(separator) ? '' : line,
    );
}
