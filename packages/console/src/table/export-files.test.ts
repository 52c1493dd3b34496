import { expect, it } from 'vitest';
import { Zone } from '../time/zone.ts';
import { exportName, exportNotes } from './export-files.ts';

const moment = { position: 412, instant: '2026-03-31T14:59:59.999Z' };
const period = { ...moment, from: { instant: '2026-02-28T15:00:00.000Z' }, notes: [{ message: 'Sessions count.' }] };

it('names a file by its moment or period, on the clocks of the zone that it names', () => {
  expect(exportName('Holders of custom:Pay', period, new Zone('Asia/Tokyo'))).toBe(
    'Holders-of-custom-Pay-from-2026-03-01-000000-to-2026-03-31-235959-Asia-Tokyo-position-412',
  );
  expect(exportName('Users', moment, new Zone('Etc/GMT+5'))).toBe('Users-at-2026-03-31-095959-Etc-GMT+5-position-412');
});

it('shortens a long label and never the period', () => {
  const name = exportName('営'.repeat(255), period, new Zone('UTC'));
  expect(Buffer.byteLength(name)).toBeLessThan(240);
  expect(name).toMatch(/^営+-from-.*-position-412$/);
});

it('writes the notes with the question and the filter that they belong to', () => {
  expect(exportNotes('Holders', period, 'ada')).toMatch(
    /^Holders, from 2026-02-28T15.*412[^]*"ada"[^]*Sessions count.\n$/,
  );
});
