import { isDue, type ProviderSession, renewed } from '@permledger/client/provider-session';
import { LedgerError } from '@permledger/domain';
import { SavedLogin } from './saved-login.ts';

/** What gives the access token of `permledger login` for this server, renewed as needed. Undefined without a login. */
export async function savedToken(url: string): Promise<(() => Promise<string>) | undefined> {
  const login = new SavedLogin(url);
  const saved = await login.read();
  if (!saved) return undefined;
  let session = saved;
  return async () => {
    if (isDue(session)) session = await login.exclusively(() => renew(login));
    return session.accessToken;
  };
}

/** Reads the file again, because another process may have renewed it. */
async function renew(login: SavedLogin): Promise<ProviderSession> {
  const saved = await login.read();
  if (!saved) throw new LedgerError('INVALID_CONFIGURATION', 'You have signed out. Run `permledger login` again.');
  const session = await renewed(saved);
  if (session !== saved) await login.save(session);
  return session;
}
