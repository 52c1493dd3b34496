import type { Client } from '@permledger/client';
import type { ProviderSession } from '@permledger/client/provider-session';
import { messageOf } from '../ledger/errors.ts';
import { connect } from './session.ts';
import { forgetToken, storedSession, storedToken, storeSession } from './stored-token.ts';

/** One way of being signed in: by a ledger token, or through an identity provider. */
export interface Login {
  readonly client: Client;
  end(): void;
}

/** How the page opens. */
export interface Arrival {
  readonly login?: Login | undefined;
  /** Why a sign-in through a provider failed. */
  readonly refusal?: string;
}

export function tokenLogin(token: string): Login {
  return { client: connect({ token }), end: forgetToken };
}

async function providerLogin(first: ProviderSession): Promise<Login> {
  const { renewed, revoke } = await import('@permledger/client/provider-session');
  let session = first;
  let hasEnded = false;
  let renewal: Promise<string> | undefined;
  const renew = async (): Promise<string> => {
    const next = await renewed(session);
    if (next !== session && !hasEnded) storeSession(next);
    session = next;
    return session.accessToken;
  };
  storeSession(session);
  return {
    client: connect({ getToken: () => (renewal ??= renew().finally(() => (renewal = undefined))) }),
    end(): void {
      hasEnded = true;
      forgetToken();
      // Signing out must work while the provider is down.
      revoke(session).catch(() => {});
    },
  };
}

/** Finishes a sign-in that a provider has just answered, or else takes up what the browser has kept. */
export async function arrive(): Promise<Arrival> {
  let login: Login | undefined;
  try {
    if (new URLSearchParams(location.search).has('state')) {
      const { comeBackFromProvider } = await import('./single-sign-on.ts');
      login = await providerLogin(await comeBackFromProvider());
      await login.client.me();
      return { login };
    }
    const [session, token] = [storedSession(), storedToken()];
    if (session) return { login: await providerLogin(session) };
    return { login: token === undefined ? undefined : tokenLogin(token) };
  } catch (error) {
    login?.end();
    return { refusal: messageOf(error) };
  }
}
