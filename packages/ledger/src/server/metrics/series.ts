import { Counter, Gauge, type Registry } from 'prom-client';
import type { Durations } from './histogram.ts';

/** A gauge that is read at each scrape. */
export function registerGauge(registry: Registry, name: string, help: string, read: () => number): void {
  const collect = function (this: Gauge): void {
    this.set(read());
  };
  registry.registerMetric(new Gauge({ name, help, registers: [], collect }));
}

/** A counter of the number of observations in each series, or of their seconds. */
export function registerTotal(
  registry: Registry,
  { name, help, labelNames, of }: { name: string; help: string; labelNames: string[]; of: 'count' | 'seconds' },
  series: () => Durations[],
): void {
  const collect = function (this: Counter): void {
    this.reset();
    for (const one of series()) this.inc(one.labels, one[of]);
  };
  registry.registerMetric(new Counter({ name, help, labelNames, registers: [], collect }));
}
