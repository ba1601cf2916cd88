import { SIGNATURES } from './descriptor';
import { describeForeign } from './foreign';
import { InputError } from './input';
import { hasSquareSize } from './readers/numbered/matrix-market';
import { startsAsXml, xmlRootOf } from './recognise';
import { descriptorOf, formatOfFileName, FORMATS, type Format } from './table';
import { sampleOf, type Sample } from './text/sample';

/**
 * A format's signature counts first, then the file's extension, then the shape of its lines.
 * Undefined means that the text does not say: its readings must compete.
 */
export function detectFormat(text: string, fileName?: string): Format | undefined {
  const suggested = formatOfFileName(fileName);
  const meaning = suggested && descriptorOf(suggested).detect.extension;
  if (meaning === 'certain') return suggested;
  const sample = sampleOf(text);
  if (startsAsXml(sample) && !xmlRootOf(sample)) {
    const root = /<([A-Za-z][\w:.-]{0,40})/.exec(sample.head.replace(/<!--[^]*?-->/g, ''))?.[1];
    const what = /xgmml/i.test(sample.head)
      ? 'XGMML'
      : `XML or HTML that starts with <${root ?? '…'}>`;
    throw new InputError(
      `This is ${what}, but neither GraphML nor GEXF. Export it as one of them.`,
      1,
    );
  }
  const format = bySignature(sample);
  if (format && format !== 'json') return format;
  const foreign = describeForeign(sample);
  if (foreign) throw new InputError(foreign, 1);
  if (format) return format;
  if (sample.lines.length === 0 && suggested !== 'lgl') return undefined;
  // Collections of networks give this extension to any list of edges.
  if (suggested === 'mtx' && !hasSquareSize(text)) return undefined;
  if (meaning === 'likely') return suggested;
  if (meaning === 'table' || meaning === 'list') return undefined;
  return FORMATS.find((each) => descriptorOf(each).detect.shape?.(sample, suggested !== undefined));
}

function bySignature(sample: Sample): Format | undefined {
  for (const kind of SIGNATURES) {
    const found = FORMATS.find((format) => descriptorOf(format).detect.signature?.[kind]?.(sample));
    if (found) return found;
  }
  return undefined;
}
