import { type Credential, identify } from '@permledger/auth';
import { LedgerError } from '@permledger/domain';
import { credentialOf, STATUS_OF } from '@permledger/http';
import type { FollowerStatus, Projector } from '@permledger/projector';
import type { FastifyInstance } from 'fastify';
import { collectDefaultMetrics, Counter, Gauge, type Registry } from 'prom-client';
import type { LedgerApp } from '../../app/ledger-app.ts';

/** The figures are for the whole process and name no org, since a token of any org may read them. */
export function metricsRoute(ledger: LedgerApp, registry: Registry, isPublic: boolean): void {
  const { app, projector } = ledger;
  collectDefaultMetrics({ register: registry });
  countRequests(app, registry);
  if (projector) measureProjector(projector, registry);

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
    else await commands?.inspect(credential.org, (state) => identify(state, credential, state));
  } catch (error) {
    if (!(error instanceof LedgerError) || STATUS_OF[error.code] !== 503) throw error;
  }
}

interface Tally {
  readonly labels: { method: string; route: string; status: number };
  requests: number;
  seconds: number;
}

/** Tallied in plain numbers and handed over at a scrape, because a labelled metric costs as much as a check does. */
function countRequests(app: FastifyInstance, registry: Registry): void {
  const byRoute = new Map<unknown, Map<number, Tally>>();
  app.addHook('onSend', (request, reply, _payload, done) => {
    const status = reply.statusCode;
    // One object for each method of each route, so made-up paths add no series.
    const config = request.config ?? request.routeOptions.config;
    let byStatus = byRoute.get(config);
    if (!byStatus) byRoute.set(config, (byStatus = new Map()));
    let tally = byStatus.get(status);
    if (!tally) {
      const labels = { method: String(config.method ?? ''), route: config.url ?? '', status };
      byStatus.set(status, (tally = { labels, requests: 0, seconds: 0 }));
    }
    tally.requests += 1;
    tally.seconds += (performance.now() - request.arrivedAt) / 1000;
    done();
  });

  const total = (name: string, help: string, figure: 'requests' | 'seconds'): Counter =>
    new Counter({
      name,
      help,
      labelNames: ['method', 'route', 'status'],
      registers: [registry],
      collect() {
        this.reset();
        for (const byStatus of byRoute.values()) {
          for (const tally of byStatus.values()) this.inc(tally.labels, tally[figure]);
        }
      },
    });
  total('permledger_http_requests_total', 'Requests answered.', 'requests');
  total('permledger_http_request_seconds_total', 'Time from the arrival of requests to their answers.', 'seconds');
}

function measureProjector(projector: Projector, registry: Registry): void {
  const gauge = (name: string, help: string, measure: (orgs: FollowerStatus[]) => number): Gauge =>
    new Gauge({
      name: `permledger_projector_${name}`,
      help,
      registers: [registry],
      collect() {
        this.set(measure(projector.statuses()));
      },
    });
  gauge('orgs', 'Orgs followed.', (orgs) => orgs.length);
  gauge('damaged_orgs', 'Orgs whose log does not verify.', (orgs) => orgs.filter((org) => org.isDamaged).length);
  gauge('events', 'Events applied, over all orgs.', (orgs) => orgs.reduce((sum, org) => sum + org.position, 0));
  gauge('lag_events', 'Events seen in the log and not yet applied, over all orgs.', (orgs) =>
    orgs.reduce((sum, org) => sum + org.lag, 0),
  );
  gauge('lag_seconds', 'The longest that any org has gone without catching up with the log.', (orgs) =>
    orgs.reduce((longest, org) => Math.max(longest, (org.silentMs ?? 0) / 1000), 0),
  );
}
