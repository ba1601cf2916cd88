import { InputError, isInputError, type ParsedGraph } from '../../input';
import { FIT } from '../../reading';
import { lineAt, linesOf } from '../../text/lines';
import { PlainText } from '../../text/plain-text';
import { plainSpacesOutside } from '../../text/spaces';
import { graphsInData, type DataOptions } from './data-layouts';
import { pairReadings } from './pairs';

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"?/;
/** Python writes these words, and a double would round a longer number into another id. */
const INEXACT = /-?Infinity|NaN|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/;

export function readJson(text: string, options: DataOptions): ParsedGraph[] {
  const exact = INEXACT.test(text)
    ? text.replace(new RegExp(`${STRING.source}|${INEXACT.source}`, 'g'), (found) =>
        found.startsWith('"') ? found : `"${found}"`,
      )
    : text;
  let value: unknown;
  try {
    value = parseJson(exact);
  } catch (error) {
    value = unlessRefused(() => Array.from(linesOf(exact), ({ content }) => parseJson(content)));
    // Python and NumPy print data that starts like JSON.
    const literal = value
      ? undefined
      : unlessRefused(() => pairReadings(new PlainText(text), options, true));
    if (literal?.at(0)?.fit === FIT.certain) return [literal[0].read()];
    if (!value) throw error;
  }
  return graphsInData(value, options).map((graph) => ({
    ...graph,
    readAs: `JSON, ${graph.readAs}`,
  }));
}

function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(plainSpacesOutside(STRING, text));
  } catch (error) {
    const { message } = error as SyntaxError;
    const found = /^(.*?) (?:in JSON )?at position (\d+)/.exec(message);
    const reason = found?.[1] ?? message.replace(/\s+/g, ' ');
    const line = found ? lineAt(text, Number(found[2])) : undefined;
    throw new InputError(`This is not valid JSON: ${reason}.`, line);
  }
}
