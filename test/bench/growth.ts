import { type Figure, inTurns } from './measure.ts';
import { eventsOf, longOf, shortOf, type Size } from './org/plan.ts';
import type { ReferenceOrg } from './org/reference-org.ts';
import { indexedOrg } from './serving.ts';

/** One org with two lengths of history. */
export interface Histories {
  readonly short: ReferenceOrg;
  readonly long: ReferenceOrg;
}

export async function historiesOf(size: Size): Promise<Histories> {
  return { short: await indexedOrg(shortOf(size)), long: await indexedOrg(longOf(size)) };
}

/** A figure on the long history, with the same figure on the short one as its baseline. */
export async function growth(
  { short, long }: Histories,
  { what, unit, atMost, rounds = 3 }: { what: string; unit: string; atMost: number; rounds?: number },
  measure: (org: ReferenceOrg) => Promise<number>,
): Promise<Figure> {
  const values = await inTurns(rounds, { short: () => measure(short), long: () => measure(long) }, { warmUp: false });
  const baseline = [`at ${eventsOf(short.size)}`, values.short] as const;
  return { what: `${what}, at ${eventsOf(long.size)}`, unit, ours: values.long, baseline, atMost };
}
