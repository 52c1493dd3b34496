import { isLoopback, PROBLEMS } from '@permledger/domain';
import * as openid from 'openid-client';
import { RequestError } from './errors.ts';

// What the console and the CLI share of signing in at an OpenID Connect provider. Both are public clients of it.

const TIMEOUT_SECONDS = 15;
const LONGEST_HEAD_START_MS = 60_000;

/** Enough to find the provider again, and to ask it for this ledger's tokens. */
export interface ProviderClient {
  readonly issuer: string;
  readonly clientId: string;
  readonly parameters: Readonly<Record<string, string>>;
}

/** Plain data, which is kept between requests. */
export interface ProviderSession extends ProviderClient {
  readonly accessToken: string;
  readonly refreshToken?: string | undefined;
  /** By this machine's clock. Without them, the token is used until the server refuses it. */
  readonly renewAt?: number | undefined;
  readonly expiresAt?: number | undefined;
}

export function discover({ issuer, clientId }: ProviderClient): Promise<openid.Configuration> {
  const url = new URL(issuer);
  const execute = isLoopback(url.hostname) ? [openid.allowInsecureRequests] : [];
  return openid.discovery(url, clientId, undefined, openid.None(), { execute, timeout: TIMEOUT_SECONDS });
}

/** `earlier` is the session that is being renewed, if any. A provider need not repeat its refresh token. */
export function sessionOf(
  earlier: ProviderClient & Pick<ProviderSession, 'refreshToken'>,
  tokens: openid.TokenEndpointResponse,
): ProviderSession {
  const { issuer, clientId, parameters } = earlier;
  const lifetime = tokens.expires_in === undefined ? undefined : tokens.expires_in * 1000;
  const times = lifetime !== undefined && {
    renewAt: Date.now() + lifetime - Math.min(lifetime / 2, LONGEST_HEAD_START_MS),
    expiresAt: Date.now() + lifetime,
  };
  const refreshToken = tokens.refresh_token ?? earlier.refreshToken;
  return { issuer, clientId, parameters, accessToken: tokens.access_token, refreshToken, ...times };
}

export function isDue({ refreshToken, renewAt = Infinity }: ProviderSession): boolean {
  return refreshToken !== undefined && Date.now() >= renewAt;
}

/**
 * The session with a new access token, if one is due. While the provider is down, the old token serves until it expires.
 * Never run two at once: a provider may take a refresh token that is used twice for a stolen one.
 */
export async function renewed(session: ProviderSession): Promise<ProviderSession> {
  const { refreshToken, parameters, expiresAt = 0 } = session;
  if (refreshToken === undefined || !isDue(session)) return session;
  try {
    return sessionOf(session, await openid.refreshTokenGrant(await discover(session), refreshToken, parameters));
  } catch (error) {
    const failure = providerFailure(session, error);
    if (failure.code !== 'PROVIDER_UNAVAILABLE' || Date.now() >= expiresAt) throw failure;
    return { ...session, renewAt: expiresAt };
  }
}

/** Has the provider end the refresh token, if it offers that. An access token cannot be called back. */
export async function revoke(session: ProviderSession): Promise<void> {
  if (session.refreshToken === undefined) return;
  const configuration = await discover(session);
  if (configuration.serverMetadata().revocation_endpoint)
    await openid.tokenRevocation(configuration, session.refreshToken);
}

/** Says in plain words why a step at the provider failed. */
export function providerFailure({ issuer }: ProviderClient, error: unknown): RequestError {
  const isRefusal =
    error instanceof openid.AuthorizationResponseError ||
    (error instanceof openid.ResponseBodyError && error.status < 500);
  const code = isRefusal ? 'TOKEN_REJECTED' : 'PROVIDER_UNAVAILABLE';
  const [title, remedy] = PROBLEMS[code];
  const detail = isRefusal
    ? `${issuer} refused the sign-in: ${error.error_description ?? 'no reason given'} (${error.error}).`
    : `Signing in at ${issuer} failed: ${causesOf(error)}.`;
  const problem = { type: 'about:blank', code, status: isRefusal ? 401 : 503, title, detail, remedy } as const;
  return new RequestError(problem, { cause: error });
}

function causesOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.cause instanceof Error ? `${error.message}: ${causesOf(error.cause)}` : error.message;
}
