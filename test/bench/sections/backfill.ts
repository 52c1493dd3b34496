import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findSources, readPaths } from '@permledger/importer';
import { Warnings } from '@permledger/importer/batch';
import { newLedger } from '../../support/program.ts';
import { runBaseline } from '../baselines/run.ts';
import { type Figure, inTurns, millisecondsOf } from '../measure.ts';
import { writeNightlyExports } from '../org/nightly-exports.ts';
import type { Size } from '../org/plan.ts';
import { printedPeak, PRINTS_PEAK } from '../peak-memory.ts';

/** At full size: a year of nightly exports. A smaller size has fewer nights, of the same org. */
export async function backfilling({ users: scale }: Size): Promise<Figure[]> {
  const size = { nights: Math.ceil(scale * 0.0365), users: 1500, assignments: 6000, trailRows: scale * 10 };
  const { folder, rows } = writeNightlyExports(size);
  let peak = 0;
  async function backfill(): Promise<void> {
    const { code, stdout, stderr } = await newLedger({ env: PRINTS_PEAK }).run('backfill', folder, '--json');
    if (code !== 0 || JSON.parse(stdout).trail.applied !== size.trailRows)
      throw new Error(stderr + stdout.slice(0, 2000));
    peak = Math.max(peak, printedPeak(stderr));
  }
  const parse = (): Promise<void> => runBaseline('parse-csv.mjs', folder, rows);
  // What `import` does with each night's files before it sends them, and the same for the trail.
  function read(): void {
    for (const name of readdirSync(folder)) {
      if (name.endsWith('.csv')) findSources([join(folder, name)], {}, new Warnings());
      else readPaths([join(folder, name)]);
    }
  }
  const times = await inTurns(
    1,
    { parse: () => millisecondsOf(parse), read: () => millisecondsOf(read), ours: () => millisecondsOf(backfill) },
    { warmUp: false },
  );
  const what = `Backfill of ${size.nights} exports of 1,500 users and 6,000 assignments, with ${size.trailRows.toLocaleString('en')} trail rows`;
  return [
    { what, unit: 'ms', ours: times.ours, baseline: ['parsing the CSV', times.parse], atMost: 2 },
    {
      what: '  the same',
      unit: 'ms',
      ours: times.ours,
      baseline: ["the importer's own readers", times.read],
      atMost: 2,
    },
    { what: '  its peak memory', unit: 'MiB', ours: peak, atMost: 1024 },
  ];
}
