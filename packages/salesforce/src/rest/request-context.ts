import { COMMON_USER_PERMISSIONS } from '../schema/common-user-permissions.ts';
import {
  foldName,
  KEY_PREFIX,
  type Moment,
  normalizeId,
  type Position,
  WELL_KNOWN_USER_PERMISSIONS,
} from '@permledger/domain';
import { allows } from '@permledger/domain/access';
import type { OrgReader, User } from '@permledger/domain/org';
import type { Reader } from '../schema/access-rules.ts';
import { OBJECTS } from '../schema/objects.ts';

const READING_RIGHTS = [...new Set(OBJECTS.flatMap((object) => object.readers))];

export function readerOf(state: OrgReader, user: User, now: Moment): Reader {
  const rights = READING_RIGHTS.filter((right) =>
    allows(state, user, state.permissions.resolve(`system:${right}`), now),
  );
  return { userId: user.id, rights };
}

/** Those that have a `Permissions*` column: the common ones, and any that the org had mentioned by then. */
export function userPermissionsAt(state: OrgReader, position: Position): string[] {
  const own = state.permissions
    .subjects('system')
    .filter(({ index, mentionedAt }) => index < WELL_KNOWN_USER_PERMISSIONS.length || mentionedAt <= position)
    .map(({ name }) => name);
  const folded = new Set(own.map(foldName));
  return [...own, ...COMMON_USER_PERMISSIONS.filter((name) => !folded.has(foldName(name)))];
}

/** Our own id for each id in a text that an import had linked, by then, to a record which the ledger already held. */
export function aliasesIn(state: OrgReader, text: string, position: Position): Map<string, string> {
  const aliases = new Map<string, string>();
  if (state.salesforceIds.size === 0) return aliases;
  for (const [word] of text.matchAll(/[0-9A-Za-z]{15,18}/g)) {
    const link = state.salesforceIds.get(normalizeId(word) ?? '');
    if (link && link.subject === undefined && link.createdAt <= position)
      aliases.set(link.salesforceId, ownIdOf(state, link.salesforceId));
  }
  return aliases;
}

/** Maps an imported Salesforce id to the ledger's id for the same record. Other ids are returned unchanged. */
export function ownIdOf(state: OrgReader, id: string): string {
  const link = state.salesforceIds.get(id);
  if (!link || link.subject !== undefined) return id;
  const owner = state.sets.profile.byId(link.id) ?? state.sets.group.byId(link.id);
  return owner && id.startsWith(KEY_PREFIX.set) ? owner.ownedSetId : link.id;
}
