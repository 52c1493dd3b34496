import { type Answer, type Client, type ClientOptions, createClient } from '@permledger/client';
import { createContext, useContext } from 'react';

export interface Session {
  readonly client: Client;
  readonly me: Omit<Answer<'me'>, 'instant'>;
  /** Only decides what is offered: the server judges every request. */
  readonly can: (right: 'ViewSetup' | 'AssignPermissionSets') => boolean;
  readonly signOut: () => void;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (session === undefined) throw new Error('A view was drawn outside <SignedIn>');
  return session;
}

/** The console's own address, to which a provider sends people back. */
export const HOME: string = new URL('.', location.href).href;

/** A client for the server that served this page. */
export function connect(credential: Pick<ClientOptions, 'token' | 'getToken'>): Client {
  return createClient({ url: HOME, ...credential, retries: 1 });
}
