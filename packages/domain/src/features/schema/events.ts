import { z } from 'zod';
import type { Recording } from '../../commands/draft.ts';
import { defineEvent } from '../../events/definition.ts';
import { listed } from '../../events/words.ts';
import type { OrgWriter } from '../../org/writer.ts';
import type { Reversal } from '../../revert/reversal.ts';
import { requireRight } from '../../rights/rights.ts';
import { isInapplicable, schemaOf } from './state.ts';

const data = z.object({ permissions: z.array(z.string()) });

function mark(org: OrgWriter, texts: readonly string[], inapplicable: true | undefined): void {
  const schema = schemaOf(org);
  for (const text of texts) {
    const permission = org.mention(text);
    org.markIrregular(permission);
    let history = schema.inapplicable.get(permission.text);
    if (!history) org.put(schema.inapplicable, permission.text, (history = org.newHistory<true>()));
    org.set(history, inapplicable);
  }
  org.set(schema.changes, org.position);
}

function revert({ draft }: Reversal, texts: readonly string[], wasRecorded: boolean): void {
  requireRight(draft, 'ManageProfilesPermissionsets');
  recordInapplicable(draft, texts, !wasRecorded);
}

/** From here on, such a field follows its object, and Modify All Data does not give such an action. */
export const InapplicablePermissionsRecorded = defineEvent('InapplicablePermissionsRecorded', {
  data,
  personal: [],
  about: [],
  permissions: ({ permissions }) => permissions,
  apply: (org, { permissions }) => mark(org, permissions, true),
  sentence: ({ permissions }) => `The org's files show that no set can grant ${listed(permissions)}`,
  revert: (reversal, { permissions }) => revert(reversal, permissions, true),
});

export const InapplicablePermissionsCleared = defineEvent('InapplicablePermissionsCleared', {
  data,
  personal: [],
  about: [],
  permissions: ({ permissions }) => permissions,
  apply: (org, { permissions }) => mark(org, permissions, undefined),
  sentence: ({ permissions }) => `Sets can again grant ${listed(permissions)}`,
  revert: (reversal, { permissions }) => revert(reversal, permissions, false),
});

/** Records those of the permissions for which this is news. */
export function recordInapplicable(draft: Recording, texts: readonly string[], inapplicable: boolean): void {
  const { state } = draft;
  const changed = texts
    .map((text) => state.permissions.resolve(text))
    .filter((permission) => isInapplicable(state, permission, Infinity) !== inapplicable);
  const permissions = [...new Set(changed.map(({ text }) => text))];
  if (permissions.length === 0) return;
  draft.record(inapplicable ? InapplicablePermissionsRecorded : InapplicablePermissionsCleared, { permissions });
}
