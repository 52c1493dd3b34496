import { LIMITS, quoted } from '@permledger/domain';
import { fileError } from '../../files/file-error.ts';
import type { XmlElement } from './xml.ts';

/** Undefined if the text is no boolean. */
export function parseBoolean(text: string): boolean | undefined {
  if (text === 'true') return true;
  if (text === 'false') return false;
  return /^(true|1)$/i.test(text) ? true : /^(false|0)$/i.test(text) ? false : undefined;
}

export function booleanOf(file: string, element: XmlElement): boolean {
  const value = parseBoolean(element.text);
  if (value !== undefined) return value;
  throw fileError(file, element.line, `<${element.name}> must be true or false, not ${quoted(element.text)}.`);
}

/** An empty element counts as none. */
export function textOf(file: string, element: XmlElement, limit: number): string | undefined {
  if (element.children) throw fileError(file, element.line, `<${element.name}> must hold text, not elements.`);
  if (element.text.length > limit) {
    throw fileError(file, element.line, `<${element.name}> may have ${limit} characters at most.`);
  }
  return element.text || undefined;
}

export function checkName(file: string, line: number | undefined, name: string): string {
  if (name.length <= LIMITS.nameLength && /^\P{Cc}+$/u.test(name)) return name;
  const rule = `a name has 1 to ${LIMITS.nameLength} characters, and no control characters`;
  throw fileError(file, line, `${quoted(name)} cannot be a name: ${rule}.`);
}

export function nameOf(file: string, element: XmlElement): string {
  return checkName(file, element.line, element.text.replaceAll('\u00a0', ' '));
}

export function checkRoot(file: string, line: number | undefined, root: string, expected: string): void {
  if (root === expected) return;
  throw fileError(file, line, `the root element is ${quoted(root)}, and this file's name calls for ${expected}.`);
}

/** An element's content in a form that does not depend on indentation or comments. */
function plain(element: XmlElement): unknown {
  if (!element.children) return element.text;
  const byName = new Map<string, unknown[]>();
  for (const child of element.children) {
    if (!byName.get(child.name)?.push(plain(child))) byName.set(child.name, [plain(child)]);
  }
  return Object.fromEntries([...byName].map(([name, values]) => [name, values.length === 1 ? values[0] : values]));
}

/** An element as the value of a setting: its text, or its children as JSON. */
export function settingOf(file: string, element: XmlElement): string {
  const value = element.children ? JSON.stringify(plain(element)) : element.text;
  if (value.length <= LIMITS.settingLength) return value;
  throw fileError(file, element.line, `<${element.name}> may hold ${LIMITS.settingLength} characters at most.`);
}
