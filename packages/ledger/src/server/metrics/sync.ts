import type { Staleness } from '@permledger/domain/org';
import type { Projector } from '@permledger/projector';
import type { Registry } from 'prom-client';
import { registerGauge } from './series.ts';

export function measureSyncs(projector: Projector, registry: Registry): void {
  const longest = (age: keyof Staleness) => (): number =>
    projector.staleness().reduce((seconds, org) => Math.max(seconds, org[age] / 1000), 0);
  const gauge = (name: string, help: string, read: () => number): void =>
    registerGauge(registry, `permledger_${name}`, help, read);
  gauge('synced_orgs', 'Orgs that follow a live Salesforce org.', () => projector.staleness().length);
  gauge('sync_age_seconds', 'The longest that such an org has gone without a poll or a full read.', longest('ageMs'));
  gauge(
    'sync_full_read_age_seconds',
    'The longest that such an org has gone without a full read.',
    longest('fullReadAgeMs'),
  );
}
