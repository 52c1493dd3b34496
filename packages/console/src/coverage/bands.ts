import type { Answer } from '@permledger/client';

type Kinds = Answer<'coverage'>['kinds'];
export type FactKind = Kinds[number]['kind'];
type Known = Kinds[number]['stretches'][number]['known'];

/** From the least known to the best. */
export const LOOKS = ['unknown', 'snapshots', 'reconstructed', 'recorded'] as const;
export type Look = (typeof LOOKS)[number];

const LOOK_OF: Readonly<Record<Exclude<Known, 'snapshot'>, Look>> = {
  unknown: 'unknown',
  between: 'snapshots',
  trail: 'reconstructed',
  commands: 'recorded',
  files: 'recorded',
  git: 'recorded',
};

/** A stretch of time, which looks like the kinds of fact that are least known in it. */
export interface Band {
  readonly from: number;
  readonly to: number;
  readonly look: Look;
  readonly kinds: readonly FactKind[];
}

/** The coverage of every kind of fact, along one line. */
export interface CoverageLine {
  readonly bands: readonly Band[];
  readonly snapshots: readonly number[];
  /** What sets hold that no source has ever told. These are named apart, or one missing table would hide all the rest. */
  readonly neverTold: readonly FactKind[];
}

export function coverageLine(kinds: Kinds): CoverageLine {
  const neverTold = kinds
    .filter(({ kind }) => kind !== 'users' && kind !== 'assignments')
    .filter(({ stretches }) => stretches.every(({ known }) => known === 'unknown'))
    .map(({ kind }) => kind);
  const snapshots = new Set<number>();
  const turns: { time: number; kind: FactKind; look: Look }[] = [];
  for (const { kind, stretches } of kinds.filter((each) => !neverTold.includes(each.kind))) {
    for (const { from, known } of stretches) {
      const time = from === null ? -Infinity : Date.parse(from);
      if (known === 'snapshot') snapshots.add(time);
      else turns.push({ time, kind, look: LOOK_OF[known] });
    }
  }
  turns.sort((a, b) => (a.time === b.time ? 0 : a.time - b.time));

  const current = new Map<FactKind, Look>();
  const starts: Omit<Band, 'to'>[] = [];
  for (const [index, { time, kind, look }] of turns.entries()) {
    current.set(kind, look);
    if (turns[index + 1]?.time === time) continue;
    const least = LOOKS.find((each) => [...current.values()].includes(each)) ?? look;
    const leastKnown = [...current.keys()].filter((each) => current.get(each) === least);
    const last = starts.at(-1);
    if (last?.look !== least || last.kinds.join() !== leastKnown.join())
      starts.push({ from: time, look: least, kinds: leastKnown });
  }
  const bands = starts.map((band, index) => ({ ...band, to: starts[index + 1]?.from ?? Infinity }));
  return { bands, snapshots: [...snapshots].sort((a, b) => a - b), neverTold };
}
