import { LIMITS } from '@permledger/domain';
import { SaxesParser } from 'saxes';
import { fileError, lineAt } from '../../files/file-error.ts';

/** Metadata has no attributes or mixed content worth keeping, so an element is its text or its children. */
export interface XmlElement {
  readonly name: string;
  /** Unknown in a file that is not XML. */
  readonly line: number | undefined;
  text: string;
  children: XmlElement[] | undefined;
}

export interface XmlReader {
  root(name: string, line: number | undefined): void;
  /** Each child of the root, as soon as it is complete, so that the whole document is never held. */
  entry(element: XmlElement): void;
  /** Elements that lie deeper than this are passed over, however many they are. The root is at 1. */
  readonly depth?: number;
}

const MERGE_MARKER = /^(?:<{7}|>{7}|={7}|\|{7})(?: |$)/m;

function refuseMergeMarker(file: string, text: string): void {
  // A line of equals signs may be a ruler in a comment.
  const marker = MERGE_MARKER.exec(text.replace(/<!--[^]*?(?:-->|$)/g, (comment) => comment.replaceAll('=', ' ')));
  if (marker) throw fileError(file, lineAt(text, marker.index), 'this is a merge marker. Resolve the conflict first.');
}

function withoutPrefix(name: string): string {
  const colon = name.indexOf(':');
  return colon < 0 ? name : name.slice(colon + 1);
}

/** Reads well-formed XML. A DTD is refused, so no entity beyond XML's own five is ever expanded. */
export function readXml(file: string, text: string, reader: XmlReader): void {
  const start = text.search(/\S/);
  if (start < 0) throw fileError(file, 1, 'the file is empty. Retrieve it again, or delete it.');
  // Every conflict has this line. What is left of a half-mended one is caught as malformed XML or as text.
  if (text.includes('=======')) refuseMergeMarker(file, text);

  // The parser is not shown blank lines above the declaration, where XML allows none.
  const linesUnseen = lineAt(text, start) - 1;
  const parser = new SaxesParser({ xmlns: false });
  const open: XmlElement[] = [];
  let current: XmlElement | undefined;
  const deepest = reader.depth ?? Infinity;
  let depth = 0;
  let entrySize = 0;
  let hasArrows = false;

  function refuse(cause: string): never {
    refuseMergeMarker(file, text);
    throw fileError(file, parser.line + linesUnseen, cause);
  }

  function addText(piece: string): void {
    if (piece.includes('>>>>>>>')) hasArrows = true;
    if (current !== undefined && current.children === undefined && depth <= deepest) current.text += piece;
  }

  parser.on('error', (error) => refuse(`malformed XML: ${error.message.replace(/^\d+:\d+: /, '')}`));
  parser.on('doctype', () => refuse('a DTD is not allowed in metadata. Remove the DOCTYPE.'));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    const name = withoutPrefix(tag.name);
    const line = parser.line + linesUnseen;
    depth += 1;
    if (depth === 1) return reader.root(name, line);
    if (depth > LIMITS.xmlDepth) refuse(`elements may be nested ${LIMITS.xmlDepth} deep at most.`);
    if (depth > deepest) return;
    entrySize = depth === 2 ? 1 : entrySize + 1;
    if (entrySize > LIMITS.xmlEntryElements) refuse(`one entry may hold ${LIMITS.xmlEntryElements} elements at most.`);
    const element: XmlElement = { name, line, text: '', children: undefined };
    if (current !== undefined) {
      (current.children ??= []).push(element);
      open.push(current);
    }
    current = element;
  });
  parser.on('closetag', () => {
    depth -= 1;
    if (current === undefined || depth >= deepest) return;
    current.text = current.children === undefined ? current.text.trim() : '';
    if (depth === 1) reader.entry(current);
    current = open.pop();
  });

  parser.write(text.slice(start)).close();
  if (hasArrows) refuseMergeMarker(file, text);
}

export function childText(element: XmlElement, name: string): string | undefined {
  return element.children?.findLast((child) => child.name === name)?.text;
}
