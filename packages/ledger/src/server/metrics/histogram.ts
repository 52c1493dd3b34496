import type { Metric, Registry } from 'prom-client';

/** From a check in memory to an import. */
const BOUNDS_SECONDS = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60];

type Labels = Readonly<Record<string, string | number>>;

/** One series of durations, in plain numbers. prom-client hashes the labels at each observation, which costs as much as a check. */
export class Durations {
  readonly labels: Labels;
  count: number = 0;
  seconds: number = 0;
  readonly #buckets = BOUNDS_SECONDS.map(() => 0);

  constructor(labels: Labels) {
    this.labels = labels;
  }

  observe(seconds: number): void {
    this.count += 1;
    this.seconds += seconds;
    const bucket = BOUNDS_SECONDS.findIndex((bound) => seconds <= bound);
    if (bucket >= 0) this.#buckets[bucket] = (this.#buckets[bucket] ?? 0) + 1;
  }

  samples(name: string): { metricName: string; labels: Labels; value: number }[] {
    const { labels } = this;
    let below = 0;
    return [
      ...BOUNDS_SECONDS.map((le, index) => {
        below += this.#buckets[index] ?? 0;
        return { metricName: `${name}_bucket`, labels: { ...labels, le }, value: below };
      }),
      { metricName: `${name}_bucket`, labels: { ...labels, le: '+Inf' }, value: this.count },
      { metricName: `${name}_sum`, labels, value: this.seconds },
      { metricName: `${name}_count`, labels, value: this.count },
    ];
  }
}

export function registerHistogram(registry: Registry, name: string, help: string, series: () => Durations[]): void {
  const get = (): object => ({ name, help, type: 'histogram', values: series().flatMap((one) => one.samples(name)) });
  // A registry needs only a metric's name and `get`, though its types ask for one of its own classes.
  registry.registerMetric({ name, get } as unknown as Metric);
}
