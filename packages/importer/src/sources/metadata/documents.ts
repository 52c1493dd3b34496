import { LIMITS, messageOf } from '@permledger/domain';
import JSON5 from 'json5';
import { parse as parseYaml } from 'yaml';
import { withoutCodeFence } from '../../files/fence.ts';
import { fileError } from '../../files/file-error.ts';
import { parseJson } from '../../files/json.ts';
import { readXml, type XmlElement, type XmlReader } from './xml.ts';

/** The keys under which sf-decomposer keeps an element's text. */
const TEXT_KEYS: ReadonlySet<string> = new Set(['#text', '#cdata', '![CDATA[']);
/** Attributes, comments and the declaration. */
const NO_ELEMENT = /^[@#?!]/;

function parseValue(file: string, text: string, format: string): unknown {
  if (format === 'json') return parseJson(file, text);
  if (format === 'toml' || format === 'ini') {
    throw fileError(file, undefined, 'this format cannot be read. Decompose it as XML, JSON, JSON5 or YAML instead.');
  }
  try {
    // The failsafe schema leaves every value as text, so that a label such as 007 keeps its zeros.
    return format === 'json5'
      ? JSON5.parse(text)
      : parseYaml(text, { schema: 'failsafe', maxAliasCount: 0, logLevel: 'error' });
  } catch (error) {
    throw fileError(file, undefined, `malformed ${format.toUpperCase()}: ${messageOf(error).split('\n')[0]}`);
  }
}

function toElement(file: string, name: string, value: unknown, depth: number): XmlElement {
  if (depth > LIMITS.xmlDepth)
    throw fileError(file, undefined, `elements may be nested ${LIMITS.xmlDepth} deep at most.`);
  const element: XmlElement = { name, line: undefined, text: '', children: undefined };
  const entries = typeof value === 'object' ? Object.entries(value ?? {}) : [['#text', value] as const];
  for (const [key, content] of entries) {
    for (const each of [content].flat()) {
      if (TEXT_KEYS.has(key)) element.text += String(each ?? '');
      else if (!NO_ELEMENT.test(key)) (element.children ??= []).push(toElement(file, key, each, depth + 1));
    }
  }
  element.text = element.children ? '' : element.text.trim();
  return element;
}

/** The format of a file that is not XML, as its name gives it. */
export function dataFormatOf(file: string): string | undefined {
  return /\.(json5?|ya?ml|toml|ini)$/i.exec(file)?.[1]?.toLowerCase();
}

/** Reads metadata as XML, or as sf-decomposer writes the same elements in JSON, JSON5 and YAML. */
export function readDocument(file: string, text: string, reader: XmlReader): void {
  const format = dataFormatOf(file);
  if (format === undefined) return readXml(file, text, reader);
  const [root, ...others] =
    toElement(file, '', parseValue(file, withoutCodeFence(text.replace(/\r\n?/g, '\n')), format), 0).children ?? [];
  if (root === undefined || others.length > 0) {
    throw fileError(file, undefined, 'it must hold one root element, such as PermissionSet. Decompose it again.');
  }
  reader.root(root.name, undefined);
  for (const entry of root.children ?? []) reader.entry(entry);
}
