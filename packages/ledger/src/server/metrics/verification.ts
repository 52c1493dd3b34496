import type { Instant } from '@permledger/domain';
import { Gauge, type Registry } from 'prom-client';
import type { Finding, Verifier } from '../verification/verifier.ts';
import { registerGauge } from './series.ts';

const KINDS: readonly Finding['kind'][] = ['broken-chain', 'checkpoint-conflict', 'signing-key', 'failed'];

export function measureVerification(
  verifier: Verifier,
  { everyMs, clock }: { everyMs: number; clock: () => Instant },
  registry: Registry,
): void {
  const gauge = (name: string, help: string, read: () => number): void =>
    registerGauge(registry, `permledger_${name}`, help, read);
  // An org that has had no pass yet counts from when it was found, so that one which never gets any raises the alert.
  const ageOf = (step: 'verifiedAt' | 'signedAt') => (): number =>
    verifier.statuses().reduce((age, org) => Math.max(age, (clock() - (org[step] ?? org.firstSeenAt)) / 1000), 0);

  if (everyMs < Infinity)
    gauge('verification_interval_seconds', 'How often each org is to be verified.', () => everyMs / 1000);
  gauge('verification_age_seconds', 'The longest that any org has gone without being verified.', ageOf('verifiedAt'));
  if (verifier.signs)
    gauge('checkpoint_age_seconds', 'The longest that any org has gone without being signed.', ageOf('signedAt'));
  gauge(
    'unverified_orgs',
    'Orgs that this process has not yet verified whole.',
    () => verifier.statuses().filter(({ verifiedAt }) => verifiedAt === undefined).length,
  );
  const collect = function (this: Gauge): void {
    const findings = verifier.findings();
    for (const kind of KINDS) this.set({ kind }, findings.filter((finding) => finding.kind === kind).length);
  };
  const help = 'Orgs in which the last verification found a fault, by its kind.';
  registry.registerMetric(
    new Gauge({ name: 'permledger_verification_faults', help, labelNames: ['kind'], registers: [], collect }),
  );
}
