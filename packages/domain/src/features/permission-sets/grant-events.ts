import { z } from 'zod';
import type { Recording } from '../../commands/draft.ts';
import type { Command } from '../../commands/schema.ts';
import { LedgerError } from '../../errors/ledger-error.ts';
import { slicesOf } from '../../events/changes.ts';
import { defineEvent, type EventSpec, noEffect } from '../../events/definition.ts';
import { referToSet, setOf, setReference } from '../../events/references.ts';
import { listed, setInWords } from '../../events/words.ts';
import { LIMITS } from '../../limits.ts';
import type { PermissionSet } from '../../org/records.ts';
import { type Reversal, RevertConflict } from '../../revert/reversal.ts';
import { noteIfOnlyFileGives } from '../sources/state.ts';

const switched = z.object({ ...setReference, permissions: z.array(z.string()) });

/** `on` says whether the event stores the permissions or takes them out. */
function switching(on: boolean, verb: string, preposition: string): EventSpec<typeof switched> {
  return {
    data: switched,
    personal: [],
    about: ['setId'],
    permissions: (data) => data.permissions,
    apply(org, data): void {
      const set = setOf(org, data);
      const permissions = data.permissions.map((text) => org.mention(text));
      org.switchGrants(set, permissions, on);
      if (on) noteIfOnlyFileGives(org, set, permissions);
    },
    sentence: (data) => `${verb} ${listed(data.permissions)} ${preposition} ${setInWords(data)}`,
    revert: (reversal, data) => revertSwitch(reversal, data, on),
  };
}

export const PermissionsGranted = defineEvent('PermissionsGranted', switching(true, 'Granted', 'in'));
export const PermissionsRevoked = defineEvent('PermissionsRevoked', switching(false, 'Revoked', 'from'));
export const PermissionsMuted = defineEvent('PermissionsMuted', switching(true, 'Muted', 'in'));
export const PermissionsUnmuted = defineEvent('PermissionsUnmuted', switching(false, 'Unmuted', 'in'));

/** An import met these switched off. They grant nothing, but asking about them is no typo. */
export const PermissionsNamed = defineEvent('PermissionsNamed', {
  data: z.object({ permissions: z.array(z.string()) }),
  personal: [],
  about: [],
  apply(org, data): void {
    for (const text of data.permissions) org.mention(text);
  },
  sentence: (data) => `Noted, without granting, ${listed(data.permissions)}`,
  revert: noEffect,
});

/**
 * Stores permissions in a set (in a muting set: mutes them), or with `on` false takes them out. Returns those for
 * which that made a difference.
 */
export function recordPermissions(
  draft: Recording,
  set: PermissionSet,
  texts: Iterable<string>,
  on: boolean,
): string[] {
  const switched = new Set<string>();
  for (const text of texts) {
    const permission = draft.state.permissions.resolve(text);
    if (set.grants.has(permission, Infinity) !== on) switched.add(permission.text);
  }
  const all = [...switched];
  recordSwitches(draft, set, all, on);
  return all;
}

/** Like `recordPermissions`, for a caller that knows that each of these makes a difference. */
export function recordSwitches(draft: Recording, set: PermissionSet, texts: readonly string[], on: boolean): void {
  const [add, remove] =
    set.kind === 'muting'
      ? ([PermissionsMuted, PermissionsUnmuted] as const)
      : ([PermissionsGranted, PermissionsRevoked] as const);
  for (const permissions of slicesOf(texts, LIMITS.permissionsPerEvent)) {
    draft.record(on ? add : remove, { ...referToSet(set), permissions });
  }
}

/** An import may hold what these rules forbid, and going back to what it held invents nothing. */
const RULES_THAT_IMPORTS_SKIP = ['MISSING_PREREQUISITE', 'HAS_DEPENDANTS', 'NOT_PERMISSIONABLE', 'IMPLIED_PERMISSION'];

function revertSwitch(reversal: Reversal, data: z.infer<typeof switched>, on: boolean): void {
  const { draft, end, head } = reversal;
  const set = reversal.livingSet(data);
  const { permissions } = data;
  for (const permission of permissions.map((text) => draft.state.permissions.resolve(text))) {
    if (set.grants.has(permission, Infinity) !== on)
      throw new RevertConflict(set.grants.lastSwitch(permission, head) ?? set.createdAt);
  }
  try {
    reversal.run(switchCommand(set, permissions, !on));
  } catch (error) {
    if (!(error instanceof LedgerError) || !RULES_THAT_IMPORTS_SKIP.includes(error.code)) throw error;
    const related = [error.fields.missing, error.fields.dependants].flat().filter((text) => typeof text === 'string');
    const changedAt = related.map((text) => set.grants.lastSwitch(draft.state.permissions.resolve(text), head) ?? 0);
    const later = changedAt.find((position) => position > end);
    if (later !== undefined) throw new RevertConflict(later);
    recordPermissions(draft, set, permissions, !on);
  }
}

function switchCommand({ id, kind }: PermissionSet, permissions: string[], on: boolean): Command {
  if (kind === 'muting') return { type: on ? 'MutePermissions' : 'UnmutePermissions', group: id, permissions };
  if (kind === 'profile')
    return { type: on ? 'GrantProfilePermissions' : 'RevokeProfilePermissions', profile: id, permissions };
  return { type: on ? 'GrantPermissions' : 'RevokePermissions', permissionSet: id, permissions };
}
