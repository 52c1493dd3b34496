import { describe, expect, it } from 'vitest';
import { relativeTime, Zone } from './zone.ts';

describe('a zone', () => {
  const oslo = new Zone('Europe/Oslo');

  it('writes a time with the offset that held then', () => {
    expect([oslo.dateTime('2026-01-31T23:30:00Z'), oslo.offset('2026-01-31T23:30:00Z')]).toEqual([
      '2026-02-01 00:30:00',
      'UTC+01:00',
    ]);
    expect(oslo.offset('2026-07-01T00:00:00Z')).toBe('UTC+02:00');
    expect(new Zone('UTC').offset(0)).toBe('UTC');
  });

  it.each([
    ['an ordinary time', '2026-03-03T14:05', '2026-03-03T13:05:00Z'],
    ['the first of a repeated hour', '2026-10-25T02:30:00', '2026-10-25T00:30:00Z'],
    ['a skipped hour', '2026-03-29T02:30:00', '2026-03-29T01:30:00Z'],
    ['the hour after a change', '2026-03-29T03:30:00', '2026-03-29T01:30:00Z'],
  ])('reads %s', (_, value, instant) => {
    expect(oslo.fromInput(value)).toBe(Date.parse(instant));
  });

  it.each(['', '0002-03-03T10:00'])('reads nothing from the half-typed input "%s"', (value) => {
    expect(oslo.fromInput(value)).toBeUndefined();
  });

  it('falls back to UTC when a link names an unknown zone', () => {
    expect(new Zone('Mars/Olympus').name).toBe('UTC');
  });
});

it('tells how far off a time is in its largest unit', () => {
  expect(relativeTime('2026-01-01T00:00:00Z', '2026-04-15T00:00:00Z')).toBe('3 months ago');
  expect(relativeTime('2026-01-06T01:00:00Z', '2026-01-01T00:00:00Z')).toBe('in 5 days');
});
