import type { ImportedSet, ImportedSettings } from '../../batch/batch.ts';
import { type Details, permissionsIn, type SetContent } from '../metadata/content.ts';

export interface SetDiff extends Details, Pick<ImportedSet, 'enabled' | 'disabled' | 'settings' | 'members'> {
  readonly dropped: NonNullable<ImportedSet['dropped']>;
  /** Permissions that left the file without being switched off, and that stay. */
  readonly kept: string[];
}

function diffRows(before: SetContent, after: SetContent, omissionRemoves: boolean, diff: SetDiff): void {
  for (const [element, rows] of after.rows) {
    const earlier = before.rows.get(element);
    for (const [key, { name, enabled, stated }] of rows) {
      const old = earlier?.get(key) ?? { enabled: 0, stated: 0 };
      const changed = stated & (~old.stated | (old.enabled ^ enabled));
      diff.enabled.push(...permissionsIn(element, name, changed & enabled));
      diff.disabled.push(...permissionsIn(element, name, changed & ~enabled));
    }
  }
  for (const [element, rows] of before.rows) {
    const later = after.rows.get(element);
    for (const [key, { name, enabled }] of rows) {
      const left = permissionsIn(element, name, enabled & ~(later?.get(key)?.stated ?? 0));
      (omissionRemoves ? diff.disabled : diff.kept).push(...left);
    }
  }
}

function diffSettings(before: SetContent, after: SetContent, omissionRemoves: boolean, diff: SetDiff): void {
  for (const [element, { whole, values }] of after.settings) {
    const old = before.settings.get(element)?.values;
    const changed = [...values].filter(([key, value]) => old?.get(key) !== value);
    const entries: ImportedSettings['entries'] = whole ? [...values] : changed;
    if (changed.length > 0 || (whole && old?.size !== values.size)) diff.settings.push({ element, whole, entries });
  }
  for (const [element, { values }] of omissionRemoves ? before.settings : []) {
    const later = after.settings.get(element)?.values;
    for (const key of values.keys()) if (!later?.has(key)) diff.dropped.settings.push([element, key]);
  }
}

/** What changed between two versions of a set's files. */
export function diffSet(before: SetContent, after: SetContent, omissionRemoves: boolean): SetDiff {
  const names = Object.keys({ ...before.details, ...after.details }) as (keyof Details)[];
  const changed = names.filter((name) => before.details[name] !== after.details[name]);
  const stated = changed.filter((name) => after.details[name] !== undefined);
  const membersOnlyIn = (one: SetContent, other: SetContent): ImportedSet['members'] =>
    [...one.members].filter(([key]) => !other.members.has(key)).map(([, member]) => member);
  const diff: SetDiff = {
    ...Object.fromEntries(stated.map((name) => [name, after.details[name]])),
    enabled: [],
    disabled: [],
    kept: [],
    settings: [],
    members: membersOnlyIn(after, before),
    dropped: {
      details: omissionRemoves ? changed.filter((name) => !stated.includes(name)) : [],
      settings: [],
      members: omissionRemoves ? membersOnlyIn(before, after) : [],
    },
  };
  diffRows(before, after, omissionRemoves, diff);
  diffSettings(before, after, omissionRemoves, diff);
  return diff;
}

export function saysNothing({
  enabled,
  disabled,
  settings,
  members,
  dropped,
  ...details
}: Omit<SetDiff, 'kept'>): boolean {
  return [enabled, disabled, settings, members, Object.keys(details), ...Object.values(dropped)].every(
    (list) => list.length === 0,
  );
}
