import type { Zone } from './zone.ts';

/** How much of the history the timeline shows: all of it, or the year, month, day or hour that holds the moment. */
export const ZOOMS = ['year', 'month', 'day', 'hour'] as const;

export interface Stretch {
  readonly from: number;
  readonly to: number;
}

export function stretchAround(time: string, zoom: (typeof ZOOMS)[number], zone: Zone): Stretch {
  const kept = zone
    .dateTime(time)
    .split(/\D/, ZOOMS.indexOf(zoom) + 1)
    .map(Number);
  const startOf = ([year = 0, month = 1, day = 1, hour = 0]: number[]): number =>
    zone.fromInput(new Date(Date.UTC(year, month - 1, day, hour)).toISOString().slice(0, 19)) ?? Date.parse(time);
  const following = kept.map((part, index) => (index === kept.length - 1 ? part + 1 : part));
  return { from: startOf(kept), to: startOf(following) - 1 };
}

/** Where a time falls in a stretch, from 0 to 1. */
export function shareOf({ from, to }: Stretch, time: number): number {
  return to <= from ? 1 : Math.min(1, Math.max(0, (time - from) / (to - from)));
}
