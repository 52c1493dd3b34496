import { foldName, formatPermission } from '@permledger/domain';
import type { ImportedSet, ImportedSettings } from '../../batch/batch.ts';
import type { RowElement } from './elements.ts';
import { subjectOf } from './subjects.ts';

/** What an entry says about one subject, as bits in the order of its element's `actions`. */
export interface Row {
  readonly name: string;
  readonly enabled: number;
  /** The flags that it spells out, whether true or false. */
  readonly stated: number;
}

export type Details = Pick<ImportedSet, 'label' | 'description' | 'activationRequired' | 'custom' | 'license'>;

/** The permissions that some bits of a row stand for. */
export function permissionsIn({ kind, actions }: RowElement, name: string, bits: number): string[] {
  return bits === 0
    ? []
    : actions.filter((_, bit) => bits & (1 << bit)).map((action) => formatPermission({ kind, name, action }));
}

/** Entries without a key of their own are numbered, but for the first. */
export function nextKeyIn(list: ReadonlyMap<string, string>): string {
  return list.size === 0 ? '' : String(list.size + 1);
}

/** What one file, or several laid over each other, says about a set of any kind. */
export class SetContent {
  readonly details: Details = {};
  /** By folded subject name. */
  readonly rows = new Map<RowElement, Map<string, Row>>();
  readonly settings = new Map<string, { whole: boolean; values: Map<string, string> }>();
  readonly members = new Map<string, ImportedSet['members'][number]>();

  rowsOf(element: RowElement): Map<string, Row> {
    let rows = this.rows.get(element);
    if (!rows) this.rows.set(element, (rows = new Map()));
    return rows;
  }

  /** `whole` is for a list whose entries have no key of their own, which an overlay can only replace. */
  settingsOf(element: string, whole: boolean): Map<string, string> {
    let settings = this.settings.get(element);
    if (!settings) this.settings.set(element, (settings = { whole, values: new Map() }));
    return settings.values;
  }

  addMember(kind: 'set' | 'muting', name: string): void {
    this.members.set(`${kind}:${foldName(name)}`, { kind, name });
  }

  /**
   * Takes over what `later` states, and keeps the rest. `later` is left as it is. A fragment adds to the lists of its
   * definition, where another definition replaces them.
   */
  overlay(later: SetContent, isFragment: boolean = false): void {
    Object.assign(this.details, later.details);
    for (const [element, laterRows] of later.rows) {
      const rows = this.rowsOf(element);
      for (const [key, row] of laterRows) {
        const { enabled = 0, stated = 0, name = row.name } = rows.get(key) ?? {};
        rows.set(key, { name, enabled: (enabled & ~row.stated) | row.enabled, stated: stated | row.stated });
      }
    }
    for (const [element, { whole, values }] of later.settings) {
      const settings = this.settingsOf(element, whole);
      if (whole && !isFragment) settings.clear();
      for (const [key, value] of values) settings.set(whole ? nextKeyIn(settings) : key, value);
    }
    for (const [key, member] of later.members) this.members.set(key, member);
  }

  toImportedSet(kind: ImportedSet['kind'], name: string, overlay: boolean): ImportedSet {
    const enabled: string[] = [];
    const disabled: string[] = [];
    for (const [element, rows] of this.rows) {
      for (const row of rows.values()) {
        // Where omission means "off", one false flag is enough to say that the subject exists.
        const off = overlay ? row.stated & ~row.enabled : row.enabled === 0 ? 1 : 0;
        subjectOf(element, row.name).permissions.forEach((text, bit) => {
          if (row.enabled & (1 << bit)) enabled.push(text);
          else if (off & (1 << bit)) disabled.push(text);
        });
      }
    }
    const settings = [...this.settings].map(([element, { whole, values }]): ImportedSettings => ({
      element,
      whole,
      entries: [...values],
    }));
    return { kind, name, overlay, ...this.details, enabled, disabled, settings, members: [...this.members.values()] };
  }
}
