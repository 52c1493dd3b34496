import { LedgerError, type Moment, type Position, quoted } from '@permledger/domain';
import { administratorOf, hasAccess, holdsAt, type OrgReader, tokensOf, type User } from '@permledger/domain/org';
import type { Credential, TokenCredential } from './credential.ts';

/** The user whose token it is, unless the token is unknown or revoked, or the user is inactive. */
export function holderOf(state: OrgReader, credential: TokenCredential, position: Position): User | undefined {
  const token = tokensOf(state).byHash.get(credential.hash);
  const isLive = token !== undefined && holdsAt(token, position) && hasAccess(token.user.status.at(position));
  return isLive ? token.user : undefined;
}

export function identify(state: OrgReader, credential: Credential, { position }: Pick<Moment, 'position'>): User {
  const user =
    credential.kind === 'token'
      ? holderOf(state, credential, position)
      : administratorOf(state, state.commits.atPosition(position));
  if (user === undefined) throw unknownCaller(credential);
  return user;
}

/** Every token failure has the same message, so that a caller cannot learn which tokens or orgs exist. */
export function unknownCaller(credential: Credential): LedgerError {
  return credential.kind === 'token'
    ? new LedgerError('UNAUTHENTICATED', 'The token is unknown or revoked, or its user is inactive.')
    : new LedgerError('ORG_NOT_FOUND', `There is no org ${quoted(credential.org)}.`, { org: credential.org });
}
