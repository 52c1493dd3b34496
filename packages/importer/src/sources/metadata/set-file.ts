import { LIMITS, messageOf, quoted, type SetKind } from '@permledger/domain';
import type { Warnings } from '../../batch/warnings.ts';
import { fileError, placeOf } from '../../files/file-error.ts';
import { nextKeyIn, type Row, SetContent } from './content.ts';
import { readDocument } from './documents.ts';
import {
  elementOfFragment,
  IGNORED_ELEMENTS,
  OPAQUE_ELEMENTS,
  ROW_ELEMENTS,
  type RowElement,
  TAB_VISIBILITY,
} from './elements.ts';
import { ROOTS } from './file-names.ts';
import { qualify } from './namespace.ts';
import { type RowSubject, subjectOf } from './subjects.ts';
import { booleanOf, checkName, checkRoot, nameOf, parseBoolean, settingOf, textOf } from './values.ts';
import { childText, type XmlElement } from './xml.ts';

/** What is known of a file before it is read. */
export interface SetFile {
  readonly kind: SetKind;
  readonly isFragment: boolean;
  /** Of its project, if that has one. */
  readonly namespace: string | undefined;
}

class SetFileReader {
  readonly content = new SetContent();
  readonly #file: string;
  readonly #kind: SetKind;
  readonly #namespace: string | undefined;
  readonly #warnings: Warnings;

  constructor(file: string, { kind, namespace }: SetFile, warnings: Warnings) {
    this.#file = file;
    this.#kind = kind;
    this.#namespace = namespace;
    this.#warnings = warnings;
  }

  entry(entry: XmlElement): void {
    const isGroup = this.#kind === 'group';
    const element = isGroup ? undefined : ROW_ELEMENTS.get(entry.name);
    if (element) this.#row(element, entry);
    else if (isGroup && entry.name === 'permissionSets') this.content.addMember('set', nameOf(this.#file, entry));
    else if (isGroup && entry.name === 'mutingPermissionSets') {
      if (entry.text) this.content.addMember('muting', nameOf(this.#file, entry));
    } else this.#detail(entry);
  }

  #detail(entry: XmlElement): void {
    const { details } = this.content;
    switch (entry.name) {
      case 'label':
        details.label = textOf(this.#file, entry, LIMITS.nameLength);
        return;
      case 'description':
        details.description = textOf(this.#file, entry, LIMITS.descriptionLength);
        return;
      case 'hasActivationRequired':
        details.activationRequired = booleanOf(this.#file, entry);
        return;
      case 'custom':
        details.custom = booleanOf(this.#file, entry);
        return;
      case 'license':
      case 'userLicense':
        if (entry.text) details.license = nameOf(this.#file, entry);
        return;
      case 'layoutAssignments': {
        // A layout's name starts with its object, which is all that identifies an assignment without a record type.
        const layout = childText(entry, 'layout') ?? '';
        if (layout) checkName(this.#file, entry.line, layout);
        return this.#setting(entry, entry.name, childText(entry, 'recordType') ?? layout.split('-')[0] ?? '', layout);
      }
      default:
        if (!IGNORED_ELEMENTS.has(entry.name)) this.#keep(entry, entry.name);
    }
  }

  #row(element: RowElement, entry: XmlElement): void {
    let subject: RowSubject | undefined;
    let enabled = 0;
    let stated = 0;
    let others: XmlElement[] | undefined;
    for (const child of entry.children ?? []) {
      const flag = element.flags.indexOf(child.name);
      if (flag >= 0) {
        if (stated & (1 << flag)) this.#refuseRepeat(entry, child);
        stated |= 1 << flag;
        if (parseBoolean(child.text) ?? this.#mistyped(child)) enabled |= 1 << flag;
      } else if (child.name === element.subject) {
        if (subject) this.#refuseRepeat(entry, child);
        subject = this.#subject(element, child);
      } else (others ??= []).push(child);
    }
    if (!subject) throw fileError(this.#file, entry.line, `<${entry.name}> lacks its <${element.subject}>.`);
    const { name, key } = subject;

    for (const child of others ?? []) {
      if (element.kind === 'tab' && child.name === 'visibility') {
        if (stated) this.#refuseRepeat(entry, child);
        [enabled, stated] = [this.#visibility(child), 0b11];
      } else if (element.kind === 'field' && child.name === 'hidden') {
        // Before `readable` there was `hidden`, with the opposite meaning.
        if (!(stated & 1)) [enabled, stated] = [enabled | (booleanOf(this.#file, child) ? 0 : 1), stated | 1];
      } else this.#rowSetting(element, entry, name, child);
    }
    if (stated === 0) this.#warnings.add('missingFlag', `${name} (${placeOf(this.#file, entry.line)})`);
    this.#put(element, key, { name, enabled, stated }, entry.line);
  }

  #put(element: RowElement, key: string, row: Row, line: number | undefined): void {
    const rows = this.content.rowsOf(element);
    const earlier = rows.get(key);
    if (earlier) {
      const kind = earlier.enabled === row.enabled ? 'duplicateRow' : 'conflictingRow';
      this.#warnings.add(kind, `${row.name} (${placeOf(this.#file, line)})`);
    }
    rows.set(key, earlier ? { ...row, name: earlier.name } : row);
  }

  #subject(element: RowElement, child: XmlElement): RowSubject {
    const name = qualify(element.kind, nameOf(this.#file, child), this.#namespace);
    try {
      return subjectOf(element, name);
    } catch (error) {
      throw fileError(this.#file, child.line, messageOf(error));
    }
  }

  /** Published projects have such typos as `ture`. Off is the safe reading, except in a muting set, which refuses it. */
  #mistyped(flag: XmlElement): boolean {
    if (this.#kind === 'muting') return booleanOf(this.#file, flag);
    this.#warnings.add('mistypedFlag', `${quoted(flag.text)} (${placeOf(this.#file, flag.line)})`);
    return false;
  }

  #visibility(child: XmlElement): number {
    const bits = TAB_VISIBILITY.get(child.text.toLowerCase());
    if (bits !== undefined) return bits;
    const known = 'Visible, Available, None, DefaultOn, DefaultOff or Hidden';
    throw fileError(this.#file, child.line, `a tab's visibility is ${known}, not ${quoted(child.text)}.`);
  }

  #refuseRepeat(entry: XmlElement, child: XmlElement): never {
    const cause = `<${child.name}> stands twice in one <${entry.name}>, as after a bad merge. Keep one.`;
    throw fileError(this.#file, child.line, cause);
  }

  /** A profile's defaults, and children that this release does not know. */
  #rowSetting(element: RowElement, entry: XmlElement, name: string, child: XmlElement): void {
    const setting = `${entry.name}.${child.name}`;
    const hasDefaults = element.kind === 'app' || element.kind === 'recordType';
    if (hasDefaults && (child.name === 'default' || child.name === 'personAccountDefault')) {
      const key = element.kind === 'app' ? '' : name.replace(/\..*/, '');
      if (parseBoolean(child.text) ?? this.#mistyped(child)) this.#setting(child, setting, key, name);
    } else this.#keep(child, setting, name);
  }

  #keep(entry: XmlElement, element: string, key?: string): void {
    if (!OPAQUE_ELEMENTS.has(element)) this.#warnings.add('unknownElement', `<${element}>`);
    const earlier = this.content.settingsOf(element, key === undefined);
    const value = settingOf(this.#file, entry);
    this.#setting(entry, element, key ?? nextKeyIn(earlier), value);
  }

  #setting(entry: XmlElement, element: string, key: string, value: string): void {
    checkName(this.#file, entry.line, element);
    if (key) checkName(this.#file, entry.line, key);
    this.content.settingsOf(element, false).set(key, value);
  }
}

/** Reads a set, profile, group or muting set, or a fragment of a decomposed one. */
export function readSetFile(file: string, text: string, setFile: SetFile, warnings: Warnings): SetContent {
  const { kind, isFragment } = setFile;
  const reader = new SetFileReader(file, setFile, warnings);
  // In one of the decomposed formats, the root of a fragment is a single entry.
  let single: XmlElement | undefined;
  readDocument(file, text, {
    root(name, line) {
      if (!isFragment || name === ROOTS[kind] || name === ROOTS.set || name === ROOTS.profile)
        checkRoot(file, line, name, ROOTS[kind]);
      else single = { name: elementOfFragment(name), line, text: '', children: [] };
    },
    entry(entry) {
      if (single) single.children?.push(entry);
      else reader.entry(entry);
    },
  });
  if (single) reader.entry(single);
  return reader.content;
}
