import type { Answer } from '@permledger/client';
import {
  discover,
  type ProviderClient,
  providerFailure,
  type ProviderSession,
  sessionOf,
} from '@permledger/client/provider-session';
import * as openid from 'openid-client';
import { HOME } from './session.ts';

// The authorization code flow with PKCE. This module is loaded only by those who use it.

export type Provider = Answer<'signInProviders'>['providers'][number];

const KEY = 'permledger.sign-in';

/** What the tab remembers while it is away at the provider. */
interface Pending extends ProviderClient {
  readonly verifier: string;
  readonly state: string;
  readonly nonce: string;
  /** The view that was asked for. */
  readonly fragment: string;
}

/** With `again`, the provider asks who the person is even if it knows them, so that they can pick another account. */
export async function goToProvider(
  { issuer, consoleClientId = '', scope, parameters }: Provider,
  again: boolean,
): Promise<void> {
  if (!isSecureContext) throw new Error('Single sign-on works only when the console is served over https.');
  const pending: Pending = {
    issuer,
    clientId: consoleClientId,
    parameters,
    verifier: openid.randomPKCECodeVerifier(),
    state: openid.randomState(),
    nonce: openid.randomNonce(),
    fragment: location.hash,
  };
  const configuration = await discover(pending).catch((error: unknown) =>
    Promise.reject(providerFailure(pending, error)),
  );
  const url = openid.buildAuthorizationUrl(configuration, {
    ...parameters,
    ...(again && { prompt: 'login' }),
    scope,
    redirect_uri: HOME,
    state: pending.state,
    nonce: pending.nonce,
    code_challenge: await openid.calculatePKCECodeChallenge(pending.verifier),
    code_challenge_method: 'S256',
  });
  sessionStorage.setItem(KEY, JSON.stringify(pending));
  location.assign(url);
}

/** Takes the provider's answer from the address, once: the code leaves the address bar, and the tab forgets its verifier. */
export async function comeBackFromProvider(): Promise<ProviderSession> {
  const answer = new URL(HOME + location.search);
  const pending = JSON.parse(sessionStorage.getItem(KEY) ?? 'null') as Pending | null;
  sessionStorage.removeItem(KEY);
  history.replaceState(null, '', HOME + (pending?.fragment ?? ''));
  dispatchEvent(new HashChangeEvent('hashchange'));
  if (pending?.state !== answer.searchParams.get('state')) {
    throw new Error('That sign-in was used already, or was begun in another tab. Sign in again.');
  }
  try {
    const checks = { pkceCodeVerifier: pending.verifier, expectedState: pending.state, expectedNonce: pending.nonce };
    return sessionOf(
      pending,
      await openid.authorizationCodeGrant(await discover(pending), answer, checks, pending.parameters),
    );
  } catch (error) {
    throw providerFailure(pending, error);
  }
}
