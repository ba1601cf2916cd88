import { SaxesParser } from 'saxes';
import { InputError } from '../input';
import { lineAt } from './lines';
import { MAX_DEPTH, tooDeep } from './nesting';
import { plainSpacesOutside } from './spaces';

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent?: XmlElement;
  readonly line: number;
  /** The text directly inside. Complete once the element closes. */
  text: string;
}

export interface XmlVisitor {
  open(element: XmlElement): void;
  close(element: XmlElement): void;
}

/** Streams through a document without building its tree. Entities are refused, never expanded. */
export function walkXml(text: string, root: string, visitor: XmlVisitor): void {
  const parser = new SaxesParser();
  // XML allows nothing before its declaration, but a pasted file often has blank lines there.
  const start = Math.max(0, text.search(/\S/));
  const linesAbove = lineAt(text, start) - 1;
  const line = (): number => parser.line + linesAbove;
  const open: XmlElement[] = [];
  const addText = (chunk: string): void => {
    const element = open.at(-1);
    if (element && (element.text !== '' || chunk.trim() !== '')) element.text += chunk;
  };

  parser.on('error', ({ message }) => {
    const reason = message.replace(/^\d+:\d+: /, '').slice(0, 200);
    throw new InputError(`This is not well-formed XML: ${reason}`, line(), parser.column || 1);
  });
  parser.on('doctype', (doctype) => {
    if (!doctype.includes('<!ENTITY')) return;
    throw new InputError(
      'This file declares XML entities, which can expand without limit and are not read. Write their values in place.',
      lineAt(text, text.indexOf('<!ENTITY')),
    );
  });
  parser.on('opentag', ({ name: qualified, attributes }) => {
    const name = qualified.slice(qualified.indexOf(':') + 1);
    if (open.length === 0 && name !== root) {
      throw new InputError(`Expected the document to be a <${root}> element.`, line());
    }
    if (open.length === MAX_DEPTH) throw tooDeep(line());
    const element = { name, attributes, parent: open.at(-1), line: line(), text: '' };
    open.push(element);
    visitor.open(element);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const element = open.pop();
    if (element) visitor.close(element);
  });
  parser.write(plainSpacesOutside(/="[^"<]*"|='[^'<]*'/, text.slice(start))).close();
}
