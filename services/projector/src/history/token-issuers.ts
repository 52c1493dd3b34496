import type { LedgerEvent } from '@permledger/domain';
import { type Token, tokensOf } from '@permledger/domain/org';
import type { View } from '../reading/view.ts';

/** Null for a token that its own user issued. */
const issuers = new WeakMap<Token, string | null>();

/**
 * Who issued the token with which the event was made, if that was not its actor. They saw its secret, so the event
 * could be theirs. A token that a user issued to themselves has the issuer of the token that they used for it.
 */
export async function tokenIssuerOf(view: View, { tokenId }: LedgerEvent): Promise<string | undefined> {
  const token = tokenId === undefined ? undefined : tokensOf(view.state).byId.get(tokenId);
  if (!token) return undefined;
  let issuer = issuers.get(token);
  if (issuer === undefined) {
    const [issued] = (await view.eventsAt([token.createdAt])) as [LedgerEvent];
    issuer = issued.actorId === token.user.id ? ((await tokenIssuerOf(view, issued)) ?? null) : issued.actor;
    issuers.set(token, issuer);
  }
  return issuer ?? undefined;
}
