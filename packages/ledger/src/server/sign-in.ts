import { routes } from '@permledger/api';
import type { ProviderSettings, TrustedProviders } from '@permledger/auth/oidc';
import type { Instant } from '@permledger/domain';
import { orgName } from '@permledger/event-log';
import { serveRoute } from '@permledger/http';
import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import type { Worker } from './operations/worker.ts';

/** A key that a provider withdraws is accepted for at most this much longer. */
const REFRESH_KEYS_MS = 60_000;

export async function trustProviders(
  settings: readonly ProviderSettings[],
  clock: () => Instant,
  logger: FastifyBaseLogger,
): Promise<TrustedProviders> {
  const { TrustedProviders } = await import('@permledger/auth/oidc');
  const onFault = (issuer: string, fault: string | undefined): void => {
    if (fault === undefined) logger.info({ issuer }, 'the identity provider answers again');
    else logger.warn({ issuer, fault }, "cannot read the identity provider's keys");
  };
  const providers = settings.map((each) => ({ ...each, org: orgName(each.org) }));
  return new TrustedProviders(providers, { clock, onFault });
}

/** The server starts, and stays ready, whether or not its providers answer. */
export function keysWorker(providers: TrustedProviders): Worker {
  let timer: NodeJS.Timeout | undefined;
  return {
    start(): void {
      void providers.refresh();
      timer = setInterval(() => void providers.refresh(), REFRESH_KEYS_MS);
    },
    impaired: () => (providers.isImpaired ? ['identity-provider'] : []),
    close: async () => clearInterval(timer),
  };
}

/** The route needs no token, so it leaves out the providers that only services use. */
export function signInRoute(app: FastifyInstance, settings: readonly ProviderSettings[]): void {
  const providers = settings
    .filter((each) => each.consoleClientId ?? each.cliClientId)
    .map(({ label, org, issuer, audience, consoleClientId, cliClientId, scope, parameters }) => ({
      label: label ?? new URL(issuer).host,
      org,
      issuer,
      consoleClientId,
      cliClientId,
      scope,
      parameters: parameters ?? (URL.canParse(audience) ? { resource: audience } : {}),
    }));
  serveRoute(app, routes.signInProviders, () => ({ providers }));
}
