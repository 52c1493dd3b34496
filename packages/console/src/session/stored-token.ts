const KEY = 'permledger.token';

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

export function forgetToken(): void {
  withStores((...stores) => stores.forEach((store) => store.removeItem(KEY)));
}

/** Tells when another tab has signed out of a remembered token. Returns the function that stops listening. */
export function onForgottenElsewhere(listener: () => void): () => void {
  const check = (event: StorageEvent): void => {
    if (event.key === KEY && event.newValue === null) listener();
  };
  addEventListener('storage', check);
  return () => removeEventListener('storage', check);
}
