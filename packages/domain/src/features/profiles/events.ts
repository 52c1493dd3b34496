import { z } from 'zod';
import type { Recording } from '../../commands/draft.ts';
import { slicesOf } from '../../events/changes.ts';
import { defineEvent } from '../../events/definition.ts';
import { referToSet, setOf, setReference } from '../../events/references.ts';
import { listed, setInWords } from '../../events/words.ts';
import { type PermissionSet, settingKey } from '../../org/records.ts';
import { requireRight } from '../../rights/rights.ts';

/** What is kept with history but grants nothing: layout assignments, login hours, unknown elements. Null removes. */
export const SettingsChanged = defineEvent('SettingsChanged', {
  data: z.object({
    ...setReference,
    settings: z.array(z.object({ element: z.string(), key: z.string(), value: z.string().nullable() })),
  }),
  personal: [],
  about: ['setId'],
  apply(org, data): void {
    const { settings } = setOf(org, data);
    for (const { element, key, value } of data.settings) {
      const name = settingKey(element, key);
      let setting = settings.get(name);
      if (!setting) org.put(settings, name, (setting = { element, key, value: org.newHistory() }));
      org.set(setting.value, value ?? undefined);
    }
  },
  sentence: (data) =>
    `Changed ${listed([...new Set(data.settings.map(({ element }) => element))])} of ${setInWords(data)}`,
  // No command takes all the settings that an import can record, so they are recorded as they were.
  revert(reversal, data, position): void {
    const { draft } = reversal;
    requireRight(draft, 'ManageProfilesPermissionsets');
    const set = reversal.livingSet(data);
    const original = reversal.original(draft.state.sets[data.setKind], data.setId);
    const earlier = data.settings.map(({ element, key, value }) => {
      const setting = set.settings.get(settingKey(element, key));
      if (setting) reversal.expect(setting.value, (text) => text, value);
      return { element, key, value: original.settings.get(settingKey(element, key))?.value.at(position - 1) ?? null };
    });
    recordSettings(draft, set, earlier);
  },
});

const SETTINGS_PER_EVENT = 50;

export interface SettingChange {
  readonly element: string;
  readonly key: string;
  /** Null removes the setting. */
  readonly value: string | null;
}

export function recordSettings(draft: Recording, set: PermissionSet, wanted: readonly SettingChange[]): void {
  const changed = wanted.filter(
    ({ element, key, value }) => (set.settings.get(settingKey(element, key))?.value.current ?? null) !== value,
  );
  for (const settings of slicesOf(changed, SETTINGS_PER_EVENT)) {
    draft.record(SettingsChanged, { ...referToSet(set), settings });
  }
}
