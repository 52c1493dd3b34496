import { type Instant, LedgerError, quoted, subjectText } from '@permledger/domain';
import { accountKey } from '@permledger/domain/org';
import { decodeJwt, errors, type JWTPayload, jwtVerify, type JWTVerifyGetKey } from 'jose';
import type { JwtCredential } from '../credential.ts';
import { expiredJwt } from '../identify.ts';
import type { ProviderSettings } from './settings.ts';

/** Only public-key algorithms: with HMAC, a provider's published key would do as the secret. */
const ALGORITHMS = ['RS', 'PS', 'ES']
  .flatMap((family) => [256, 384, 512].map((bits) => family + bits))
  .concat('EdDSA', 'Ed25519');
/** For a provider whose clock is ahead. It extends no token, because `authenticate` judges the expiry exactly. */
const CLOCK_TOLERANCE_SECONDS = 60;
const LAST_EXPIRY = Date.UTC(9999, 11, 31);

function rejected(fault: string): LedgerError {
  return new LedgerError('TOKEN_REJECTED', `The access token ${fault}.`);
}

/** The provider that the token claims to be from, and for. Nothing is verified yet, and nothing is fetched. */
export function providerOf(token: string, providers: readonly ProviderSettings[]): ProviderSettings {
  let claims: JWTPayload;
  try {
    claims = decodeJwt(token);
  } catch {
    throw rejected('is not a whole JWT');
  }
  const ofIssuer = providers.filter(({ issuer }) => issuer === claims.iss);
  if (ofIssuer.length === 0)
    throw rejected(`is from ${claimText(claims.iss)}, an issuer that this server does not trust`);
  const audiences = [claims.aud].flat();
  const [provider, another] = ofIssuer.filter(({ audience }) => audiences.includes(audience));
  if (!provider) throw rejected(`is for ${claimText(claims.aud)}, which is not this server's audience`);
  if (another) throw rejected('is for several audiences of this server, so its org is not clear');
  return provider;
}

function claimText(claim: unknown): string {
  return quoted(typeof claim === 'string' ? claim : (JSON.stringify(claim) ?? ''));
}

/** Validates it as RFC 9068 asks. */
export async function verifyAccessToken(
  token: string,
  { issuer, audience, org, subjectClaim, allowUntypedTokens }: ProviderSettings,
  findKey: JWTVerifyGetKey,
  now: Instant,
): Promise<JwtCredential> {
  const { payload, protectedHeader } = await jwtVerify(token, findKey, {
    issuer,
    audience,
    algorithms: ALGORITHMS,
    requiredClaims: ['exp', subjectClaim],
    clockTolerance: CLOCK_TOLERANCE_SECONDS,
    currentDate: new Date(now),
  }).catch((error: unknown) => Promise.reject(refusalOf(error)));

  const type = String(protectedHeader.typ ?? 'jwt')
    .toLowerCase()
    .replace(/^application\//, '');
  if (type !== 'at+jwt' && !(allowUntypedTokens && type === 'jwt')) {
    throw rejected(
      'does not have the type "at+jwt". Send no ID token; if the provider never sets that type, set allowUntypedTokens',
    );
  }
  if ('cnf' in payload) throw rejected('is bound to a key or certificate, and this server takes only bearer tokens');
  const { data: subject } = subjectText.safeParse(payload[subjectClaim]);
  if (subject === undefined) throw rejected(`has a "${subjectClaim}" that is not one line of at most 255 characters`);
  const expiresAt = expiryOf(payload);
  return { kind: 'jwt', org, issuer, subject, key: accountKey({ issuer, subject }), expiresAt };
}

/** Held to the years that an instant can be written in. */
function expiryOf({ exp = 0 }: JWTPayload): Instant {
  return Math.min(Math.max(Math.floor(exp * 1000), 0), LAST_EXPIRY);
}

function refusalOf(error: unknown): LedgerError {
  if (error instanceof LedgerError) return error;
  if (error instanceof errors.JWTExpired) return expiredJwt(expiryOf(error.payload));
  if (error instanceof errors.JOSEAlgNotAllowed) return rejected(`is not signed with one of ${ALGORITHMS.join(', ')}`);
  if (error instanceof errors.JWKSMultipleMatchingKeys) return rejected('has no "kid" that tells its key');
  if (!(error instanceof errors.JWTClaimValidationFailed))
    return rejected('is not signed by a key that its issuer publishes');
  if (error.reason === 'missing') return rejected(`has no "${error.claim}"`);
  return rejected(error.claim === 'nbf' ? 'is not valid yet' : `has a wrong "${error.claim}"`);
}
