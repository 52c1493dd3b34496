import type { Draft } from '../../commands/draft.ts';
import { requireUser } from '../../commands/guards.ts';
import type { Effect, RulesFor } from '../../commands/rule.ts';
import type { CommandOf } from '../../commands/schema.ts';
import { LedgerError, quoted } from '../../errors/ledger-error.ts';
import { referToUser } from '../../events/references.ts';
import { KEY_PREFIX, normalizeId } from '../../ids/salesforce-id.ts';
import { nameAt } from '../../org/collections.ts';
import { requireRight } from '../../rights/rights.ts';
import type { identityCommands } from './commands.ts';
import { IdentityLinked, IdentityUnlinked } from './events.ts';
import { accountKey, identitiesOf } from './state.ts';

export const identityRules: RulesFor<typeof identityCommands> = {
  // Whoever links an account can act as the user, so it takes the same right as issuing their token.
  LinkIdentity: { right: 'ManageUsers', decide: linkIdentity },
  UnlinkIdentity: { right: undefined, decide: unlinkIdentity },
};

function linkIdentity(draft: Draft, command: CommandOf<'LinkIdentity'>): Effect {
  const { issuer, subject, readOnly = false } = command;
  const user = requireUser(draft.state, command.user);
  const linked = identitiesOf(draft.state).byAccount.get(accountKey(command));
  if (linked && linked.endedAt === undefined) {
    if (linked.user === user && linked.readOnly === readOnly) return { id: linked.id };
    const detail =
      `${quoted(subject)} is already linked to ${quoted(nameAt(linked.user))}, ` +
      `as the ${linked.readOnly ? 'read-only ' : ''}identity ${linked.id}.`;
    throw new LedgerError('ALREADY_LINKED', detail, { identityId: linked.id });
  }
  const identityId = draft.newId(KEY_PREFIX.identity);
  draft.record(IdentityLinked, { identityId, ...referToUser(user), issuer, subject, readOnly });
  return { id: identityId };
}

function unlinkIdentity(draft: Draft, command: CommandOf<'UnlinkIdentity'>): Effect {
  const identity = identitiesOf(draft.state).byId.get(normalizeId(command.identity) ?? '');
  if (identity?.user !== draft.actor) requireRight(draft, 'ManageUsers');
  if (!identity) {
    const detail = `There is no identity ${quoted(command.identity)}. \`permledger identity list\` shows their ids.`;
    throw new LedgerError('NOT_FOUND', detail);
  }
  if (identity.endedAt === undefined) {
    draft.record(IdentityUnlinked, { identityId: identity.id, ...referToUser(identity.user) });
  }
  return { id: identity.id };
}
