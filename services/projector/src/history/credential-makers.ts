import type { LedgerEvent } from '@permledger/domain';
import { identitiesOf, type Identity, type OrgReader, type Token, tokensOf } from '@permledger/domain/org';
import type { View } from '../reading/view.ts';

/** Null for a credential that its own user made. */
const makers = new WeakMap<Token | Identity, string | null>();

function credentialOf(state: OrgReader, { tokenId, identityId }: LedgerEvent): Token | Identity | undefined {
  if (tokenId !== undefined) return tokensOf(state).byId.get(tokenId);
  return identityId === undefined ? undefined : identitiesOf(state).byId.get(identityId);
}

/**
 * Who issued the token, or linked the identity, with which the event was made, if that was not its actor. They saw the
 * secret or chose the account, so the event could be theirs. A credential that a user made for themselves has the maker
 * of the one that they used for it.
 */
export async function credentialMakerOf(view: View, event: LedgerEvent): Promise<string | undefined> {
  const credential = credentialOf(view.state, event);
  if (!credential) return undefined;
  let maker = makers.get(credential);
  if (maker === undefined) {
    const [made] = (await view.eventsAt([credential.createdAt])) as [LedgerEvent];
    maker = made.actorId === credential.user.id ? ((await credentialMakerOf(view, made)) ?? null) : made.actor;
    makers.set(credential, maker);
  }
  return maker ?? undefined;
}
