import { Button, Divider } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../ledger/errors.ts';
import { connect } from './session.ts';
import type { Provider } from './single-sign-on.ts';

interface Props {
  /** The last sign-in was refused, so the person may want another account. */
  readonly again: boolean;
  readonly onFailure: (message: string) => void;
}

/** A button for each identity provider of this server, or nothing. */
export function ProviderButtons({ again, onFailure }: Props): ReactNode {
  const [providers, setProviders] = useState<Provider[]>([]);
  useEffect(() => {
    connect({})
      .signInProviders()
      .then(
        (answer) => setProviders(answer.providers.filter((each) => each.consoleClientId !== undefined)),
        // The token form says what is wrong with the server.
        () => {},
      );
  }, []);
  if (providers.length === 0) return undefined;

  const hasSeveralOrgs = new Set(providers.map(({ org }) => org)).size > 1;
  const go = (provider: Provider): void =>
    void import('./single-sign-on.ts')
      .then(({ goToProvider }) => goToProvider(provider, again))
      .catch((error: unknown) => onFailure(messageOf(error)));
  return (
    <>
      {providers.map((provider, index) => (
        <Button key={index} onClick={() => go(provider)}>
          Continue with {provider.label}
          {hasSeveralOrgs && ` (${provider.org})`}
        </Button>
      ))}
      <Divider label="or use a token" styles={{ label: { color: 'var(--mantine-color-text)' } }} />
    </>
  );
}
