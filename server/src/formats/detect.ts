import { SIGNATURES } from './descriptor';
import { InputError } from './input';
import { listFormatOf, startsAsXml, xmlRootOf } from './recognise';
import { descriptorOf, formatOfFileName, FORMATS, type Format } from './table';
import { sampleOf, type Sample } from './text/sample';

/** A format's signature counts first, then the file's extension, then the shape of its lines. */
export function detectFormat(text: string, fileName?: string): Format {
  const suggested = formatOfFileName(fileName);
  if (suggested && descriptorOf(suggested).detect.extension === 'certain') return suggested;
  const sample = sampleOf(text);
  if (startsAsXml(sample) && !xmlRootOf(sample)) {
    throw new InputError('This is XML or HTML, but neither GraphML nor GEXF.', 1);
  }
  const format = bySignature(sample);
  if (format) return format;
  if (sample.lines.length === 0) return 'edgelist';
  return suggested ? byExtension(sample, suggested) : byShape(sample, false);
}

function bySignature(sample: Sample): Format | undefined {
  for (const kind of SIGNATURES) {
    const found = FORMATS.find((format) => descriptorOf(format).detect.signature?.[kind]?.(sample));
    if (found) return found;
  }
  return undefined;
}

function byExtension(sample: Sample, suggested: Format): Format {
  switch (descriptorOf(suggested).detect.extension) {
    case 'certain':
    case 'likely':
      return suggested;
    case 'table':
      return sample.lines.some((line) => /[,;|\t]/.test(line)) ? suggested : 'edgelist';
    case 'list':
      return listFormatOf(sample);
    case 'ambiguous':
      return byShape(sample, true);
  }
}

function byShape(sample: Sample, hasKnownExtension: boolean): Format {
  const fits = (format: Format): boolean =>
    descriptorOf(format).detect.shape?.(sample, hasKnownExtension) ?? false;
  return FORMATS.find(fits) ?? listFormatOf(sample);
}
