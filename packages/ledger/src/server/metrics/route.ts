import { type Credential, identify } from '@permledger/auth';
import { LedgerError } from '@permledger/domain';
import { credentialOf, STATUS_OF } from '@permledger/http';
import { collectDefaultMetrics, Gauge, type Registry } from 'prom-client';
import manifest from '../../../../../package.json' with { type: 'json' };
import type { LedgerApp } from '../../app/ledger-app.ts';
import { measureProjector } from './projector.ts';
import { measureRequests } from './requests.ts';
import { measureSyncs } from './sync.ts';
import { measureWrites } from './writes.ts';

/** The figures are for the whole process and name no org, since a token of any org may read them. */
export function metricsRoute(ledger: LedgerApp, registry: Registry, isPublic: boolean): void {
  const { app, commands, projector } = ledger;
  collectDefaultMetrics({ register: registry });
  const help = 'Always 1. The label is the version of permledger.';
  new Gauge({ name: 'permledger_build_info', help, labelNames: ['version'], registers: [registry] }).set(
    { version: manifest.version },
    1,
  );
  measureRequests(app, registry);
  if (commands) measureWrites(commands, registry);
  if (projector) measureProjector(projector, registry);
  if (projector) measureSyncs(projector, registry);

  app.get('/metrics', { config: { public: isPublic } }, async (request, reply) => {
    if (!isPublic) await confirmToken(ledger, credentialOf(request));
    reply.type(registry.contentType);
    return registry.metrics();
  });
}

/** Metrics matter most when the log is down or damaged, so then the token is checked against the last known state. */
async function confirmToken({ commands, projector }: LedgerApp, credential: Credential): Promise<void> {
  try {
    if (projector) await projector.read(credential);
    else
      await commands?.inspect(credential.org, (state) =>
        identify(state, credential, state.commits.present(commands.now())),
      );
  } catch (error) {
    if (!(error instanceof LedgerError) || STATUS_OF[error.code] !== 503) throw error;
  }
}
