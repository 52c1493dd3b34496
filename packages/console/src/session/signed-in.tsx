import { Button, Center, Loader, Stack } from '@mantine/core';
import { type Client, RequestError } from '@permledger/client';
import { QueryCache, QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { type ReactNode, useCallback, useEffect, useMemo, useState } from 'react';
import { CHANGING, POLLED } from '../ledger/use-read.ts';
import { Failure } from '../states/failure.tsx';
import { type Arrival, tokenLogin } from './login.ts';
import { type Session, SessionContext } from './session.ts';
import { SignIn } from './sign-in.tsx';
import { onForgottenElsewhere, storeToken } from './stored-token.ts';

const UNAUTHORIZED = 401;
const HEARTBEAT_TIMEOUT_MS = 10_000;

/** Shows its children to someone with a valid token, and the sign-in form to anyone else. */
export function SignedIn({ arrival, children }: { arrival: Arrival; children: ReactNode }): ReactNode {
  const [login, setLogin] = useState(arrival.login);
  const [notice, setNotice] = useState(arrival.refusal);
  const signOut = useCallback(
    (why?: string) => {
      login?.end();
      setLogin(undefined);
      setNotice(why);
    },
    [login],
  );
  useEffect(() => onForgottenElsewhere(signOut), [signOut]);

  // Each login has its own cache, so that nobody sees what the last person was shown.
  const queries = useMemo(() => {
    if (login === undefined) return undefined;
    const onError = (error: Error): void => {
      if (error instanceof RequestError && (error.status === UNAUTHORIZED || error.code === 'NOT_LINKED'))
        signOut(`You were signed out. ${error.message}`);
    };
    return new QueryClient({
      queryCache: new QueryCache({ onError }),
      // The client retries what is safe to retry, and a ledger on this machine answers without a network.
      defaultOptions: {
        queries: { retry: false, networkMode: 'always', refetchOnWindowFocus: false },
        mutations: { networkMode: 'always' },
      },
    });
  }, [login, signOut]);

  if (login === undefined || queries === undefined) {
    const accept = (accepted: string, remember: boolean): void => {
      storeToken(accepted, remember);
      setLogin(tokenLogin(accepted));
    };
    return (
      <SignIn notice={notice} wasRefused={notice !== undefined && notice === arrival.refusal} onAccepted={accept} />
    );
  }
  return (
    <QueryClientProvider client={queries}>
      <Identified client={login.client} signOut={signOut}>
        {children}
      </Identified>
    </QueryClientProvider>
  );
}

function Identified({
  client,
  signOut,
  children,
}: {
  client: Client;
  signOut: () => void;
  children: ReactNode;
}): ReactNode {
  // Polling notices a revoked token or right for someone who may not follow the log, and a server that hangs for anyone.
  const {
    data: me,
    error,
    refetch,
  } = useQuery({
    queryKey: [CHANGING, 'me'],
    queryFn: async ({ signal }) => {
      // The instant differs in every answer, and would redraw the whole page each time.
      const { instant: _, ...identity } = await client.me({}, { signal, timeoutMs: HEARTBEAT_TIMEOUT_MS });
      return identity;
    },
    ...POLLED,
  });
  const session = useMemo<Session | undefined>(
    () => me && { client, me, can: (right) => me.rights.includes(right), signOut: () => signOut() },
    [client, me, signOut],
  );
  if (session) return <SessionContext value={session}>{children}</SessionContext>;
  return (
    <Center component="main" h="100vh">
      {error ? (
        <Stack align="center">
          <Failure error={error} onRetry={() => void refetch()} />
          <Button variant="default" onClick={() => signOut()}>
            Sign out
          </Button>
        </Stack>
      ) : (
        <Loader role="status" aria-label="Signing in" />
      )}
    </Center>
  );
}
