import { formatInstant, type Instant, LedgerError, type Moment, quoted } from '@permledger/domain';
import {
  administratorOf,
  hasAccess,
  holdsAt,
  isTokenLive,
  limitsOf,
  type OrgReader,
  tokensOf,
  type User,
} from '@permledger/domain/org';
import type { Credential, TokenCredential } from './credential.ts';

/** Who a credential has proved to be, and the limits that it puts on them. */
export interface Principal {
  readonly user: User;
  /** Recorded with each event that they make. */
  readonly tokenId?: string | undefined;
  /** From then on the credential is refused, and a stream that it opened ends. */
  readonly expiresAt?: Instant | undefined;
  readonly readOnly?: boolean | undefined;
}

/** Undefined if the token is unknown, revoked or expired, or its user has no access. */
export function holderOf(state: OrgReader, credential: TokenCredential, moment: Moment): Principal | undefined {
  const token = tokensOf(state).byHash.get(credential.hash);
  if (!token || !isTokenLive(token, moment) || !hasAccess(token.user.status.at(moment.position))) return undefined;
  const { expiresAt, readOnly } = limitsOf(token, moment.position);
  return { user: token.user, tokenId: token.id, expiresAt, readOnly };
}

/** `moment` is the present. */
export function authenticate(state: OrgReader, credential: Credential, moment: Moment): Principal {
  if (credential.kind === 'local') {
    const user = administratorOf(state, state.commits.atPosition(moment.position));
    if (!user) throw unknownCaller(credential);
    return { user };
  }
  const principal = holderOf(state, credential, moment);
  if (!principal) throw expiredToken(state, credential, moment) ?? unknownCaller(credential);
  return principal;
}

/** For a read that needs only the user. */
export function identify(state: OrgReader, credential: Credential, moment: Moment): User {
  return authenticate(state, credential, moment).user;
}

/** Only someone who has the secret can learn this. */
function expiredToken(state: OrgReader, { hash }: TokenCredential, moment: Moment): LedgerError | undefined {
  const token = tokensOf(state).byHash.get(hash);
  if (!token || !holdsAt(token, moment.position) || isTokenLive(token, moment)) return undefined;
  const expiredAt = formatInstant(limitsOf(token, moment.position).expiresAt ?? moment.instant);
  return new LedgerError('UNAUTHENTICATED', `The token ${token.id} expired at ${expiredAt}.`, { expiredAt });
}

/** Every other token failure has the same message, so that a caller cannot learn which tokens or orgs exist. */
export function unknownCaller(credential: Credential): LedgerError {
  return credential.kind === 'token'
    ? new LedgerError('UNAUTHENTICATED', 'The token is unknown or revoked, or its user is inactive.')
    : new LedgerError('ORG_NOT_FOUND', `There is no org ${quoted(credential.org)}.`, { org: credential.org });
}

/** Refuses a read-only credential, whatever rights its user has. */
export function requireWritable({ readOnly }: Principal): void {
  if (readOnly) {
    throw new LedgerError('READ_ONLY_TOKEN', 'This token is read-only: it can ask and preview, and change nothing.');
  }
}
