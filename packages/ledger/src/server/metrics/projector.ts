import type { FollowerStatus, Projector } from '@permledger/projector';
import type { Registry } from 'prom-client';
import { registerGauge } from './series.ts';

export function measureProjector(projector: Projector, registry: Registry): void {
  const gauge = (name: string, help: string, measure: (orgs: FollowerStatus[]) => number): void =>
    registerGauge(registry, `permledger_projector_${name}`, help, () => measure(projector.statuses()));
  gauge('orgs', 'Orgs that the projector holds in memory.', (orgs) => orgs.length);
  gauge('damaged_orgs', 'Orgs whose log does not verify.', (orgs) => orgs.filter((org) => org.isDamaged).length);
  gauge('events', 'Events applied, over all orgs.', (orgs) => orgs.reduce((sum, org) => sum + org.position, 0));
  gauge('lag_events', 'Events seen in the log and not yet applied, over all orgs.', (orgs) =>
    orgs.reduce((sum, org) => sum + org.lag, 0),
  );
  gauge('lag_seconds', 'The longest that any org has gone without catching up with the log.', (orgs) =>
    orgs.reduce((longest, org) => Math.max(longest, (org.silentMs ?? 0) / 1000), 0),
  );
}
