import type { ProviderSession } from '@permledger/client/provider-session';

const KEY = 'permledger.token';
const SESSION_KEY = 'permledger.session';

/** A browser that is set to block site data throws at the mere mention of a store. The token then lasts until a reload. */
function withStores<Result>(use: (tab: Storage, device: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage, localStorage);
  } catch {
    return undefined;
  }
}

export function storedToken(): string | undefined {
  return withStores((tab, device) => tab.getItem(KEY) ?? device.getItem(KEY) ?? undefined);
}

export function storeToken(token: string, remember: boolean): void {
  withStores((tab, device) => (remember ? device : tab).setItem(KEY, token));
}

export function storedSession(): ProviderSession | undefined {
  return withStores((tab) => (JSON.parse(tab.getItem(SESSION_KEY) ?? 'null') as ProviderSession | null) ?? undefined);
}

/** Only for this tab: the provider has its own way to remember a device. */
export function storeSession(session: ProviderSession): void {
  withStores((tab) => tab.setItem(SESSION_KEY, JSON.stringify(session)));
}

export function forgetToken(): void {
  withStores((tab, device) => {
    tab.removeItem(SESSION_KEY);
    tab.removeItem(KEY);
    device.removeItem(KEY);
  });
}

/** Tells when another tab has signed out of a remembered token. Returns the function that stops listening. */
export function onForgottenElsewhere(listener: () => void): () => void {
  const check = (event: StorageEvent): void => {
    if (event.key === KEY && event.newValue === null) listener();
  };
  addEventListener('storage', check);
  return () => removeEventListener('storage', check);
}
