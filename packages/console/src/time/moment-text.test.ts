import { describe, expect, it } from 'vitest';
import { readMoment, writeMoment } from './moment-text.ts';
import { Zone } from './zone.ts';
import { stretchAround } from './zoom.ts';

const zone = new Zone('America/Vancouver');
const now = Date.parse('2026-06-10T20:00:00Z');

describe('a typed moment', () => {
  it.each([
    ['2026-03-03', '2026-03-04T07:59:59.999Z'],
    [' 2026-03-03 9:05 ', '2026-03-03T17:05:59.999Z'],
    ['2026-03-03T09:05:07', '2026-03-03T17:05:07.999Z'],
    ['2026-03-03t09:05:07z', '2026-03-03T09:05:07Z'],
    ['412', '412'],
    ['Now', ''],
    ['2026-06-10', ''],
  ])('reads "%s" as the end of what it names in the zone', (text, point) => {
    expect(readMoment(text, zone, 'end', now)).toBe(point);
  });

  it('opens a period at the start of the day, today too', () => {
    expect(readMoment('2026-06-10', zone, 'start', now)).toBe('2026-06-10T07:00:00.000Z');
  });

  it.each(['03/04/2026', '2026-02-30', '2026-13-01', '2026-03-03 25:00', 'yesterday', '-1'])(
    'does not guess at "%s"',
    (text) => expect(readMoment(text, zone, 'end', now)).toBeUndefined(),
  );

  it('is shown on the clocks of the zone, unless it is a position', () => {
    expect([writeMoment('2026-03-04T07:59:59.999Z', zone), writeMoment('412', zone)]).toEqual([
      '2026-03-03 23:59:59',
      '412',
    ]);
  });
});

it.each([
  ['year', '2025-01-01T08:00:00.000Z', '2026-01-01T07:59:59.999Z'],
  ['month', '2025-12-01T08:00:00.000Z', '2026-01-01T07:59:59.999Z'],
  ['day', '2025-12-31T08:00:00.000Z', '2026-01-01T07:59:59.999Z'],
  ['hour', '2026-01-01T03:00:00.000Z', '2026-01-01T03:59:59.999Z'],
])("zooms to the %s on the zone's own calendar", (zoom, from, to) => {
  expect(stretchAround('2026-01-01T03:30:00Z', zoom, zone)).toEqual({ from: Date.parse(from), to: Date.parse(to) });
});
