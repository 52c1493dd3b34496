import { formatInstant, type Instant, LedgerError, type Moment, quoted, shellWord } from '@permledger/domain';
import {
  administratorOf,
  hasAccess,
  holdsAt,
  identitiesOf,
  type Identity,
  isTokenLive,
  limitsOf,
  type OrgReader,
  tokensOf,
  type User,
} from '@permledger/domain/org';
import type { BearerCredential, Credential, JwtCredential, TokenCredential } from './credential.ts';

/** Who a credential has proved to be, and the limits that it puts on them. */
export interface Principal {
  readonly user: User;
  /** Recorded with each event that they make. */
  readonly tokenId?: string | undefined;
  /** In place of `tokenId`, when they came with a provider's token. */
  readonly identityId?: string | undefined;
  /** From then on the credential is refused, and a stream that it opened ends. */
  readonly expiresAt?: Instant | undefined;
  readonly readOnly?: boolean | undefined;
}

/** Undefined if the token is unknown, revoked, expired or not linked, or its user has no access. */
export function holderOf(state: OrgReader, credential: BearerCredential, moment: Moment): Principal | undefined {
  if (credential.kind === 'jwt') return holderOfJwt(state, credential, moment);
  const token = tokensOf(state).byHash.get(credential.hash);
  if (!token || !isTokenLive(token, moment) || !hasAccess(token.user.status.at(moment.position))) return undefined;
  const { expiresAt, readOnly } = limitsOf(token, moment.position);
  return { user: token.user, tokenId: token.id, expiresAt, readOnly };
}

function holderOfJwt(state: OrgReader, credential: JwtCredential, moment: Moment): Principal | undefined {
  const identity = identityOf(state, credential, moment);
  if (!identity || hasExpired(credential, moment) || !hasAccess(identity.user.status.at(moment.position)))
    return undefined;
  return { user: identity.user, identityId: identity.id, expiresAt: credential.expiresAt, readOnly: identity.readOnly };
}

function identityOf(state: OrgReader, { key }: JwtCredential, { position }: Moment): Identity | undefined {
  const identity = identitiesOf(state).byAccount.get(key);
  return identity && holdsAt(identity, position) ? identity : undefined;
}

function hasExpired({ expiresAt }: JwtCredential, moment: Moment): boolean {
  return expiresAt <= (moment.expiredBy ?? moment.instant);
}

/** `moment` is the present. */
export function authenticate(state: OrgReader, credential: Credential, moment: Moment): Principal {
  if (credential.kind === 'local') {
    const user = administratorOf(state, state.commits.atPosition(moment.position));
    if (!user) throw unknownCaller(credential);
    return { user };
  }
  const principal = holderOf(state, credential, moment);
  if (principal) return principal;
  const refusal =
    credential.kind === 'jwt' ? refusedJwt(state, credential, moment) : expiredToken(state, credential, moment);
  throw refusal ?? unknownCaller(credential);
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

/** The provider vouches for the caller, so they may learn what stops their own account. */
function refusedJwt(state: OrgReader, credential: JwtCredential, moment: Moment): LedgerError | undefined {
  if (hasExpired(credential, moment)) return expiredJwt(credential.expiresAt);
  if (!identityOf(state, credential, moment)) return undefined;
  return new LedgerError('UNAUTHENTICATED', 'The user to whom this account is linked is inactive or frozen.');
}

export function expiredJwt(expiresAt: Instant): LedgerError {
  const expiredAt = formatInstant(expiresAt);
  return new LedgerError('TOKEN_REJECTED', `The access token expired at ${expiredAt}.`, { expiredAt });
}

function notLinked({ org, issuer, subject }: JwtCredential): LedgerError {
  // With "=", a subject that begins with a hyphen is not taken for a flag.
  const command = `permledger identity link USERNAME --org ${org} --issuer ${shellWord(issuer)} --subject=${shellWord(subject)}`;
  const detail = `Your account is linked to no user of the org ${quoted(org)}. An administrator links it with \`${command}\`.`;
  return new LedgerError('NOT_LINKED', detail, { issuer, subject });
}

/** Every other token failure has the same message, so that a caller cannot learn which tokens or orgs exist. */
export function unknownCaller(credential: Credential): LedgerError {
  if (credential.kind === 'jwt') return notLinked(credential);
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
