import { newLedger, type Permledger } from '../../support/program.ts';
import type { Figure } from '../measure.ts';
import { type ExportSize, writeExports } from '../org/exports.ts';
import type { Size } from '../org/plan.ts';
import { printedPeak, PRINTS_PEAK } from '../peak-memory.ts';

async function peakOfImport(ledger: Permledger, folder: string): Promise<number> {
  const { code, stderr } = await ledger.run('import', folder, '--mirror');
  if (code !== 0) throw new Error(stderr);
  return printedPeak(stderr);
}

/** At full size: an org of 50,000 users, and a file of field rows that is just inside the limit. */
export async function largeExports({ users }: Size): Promise<Figure[]> {
  const org: ExportSize = { users: users * 5, assignments: users * 30, fieldRows: users * 25 };
  const fields: ExportSize = { users: 0, assignments: 0, fieldRows: users * 49 };
  const inWords = (count: number): string => count.toLocaleString('en');
  const [ledger, folder] = [newLedger({ env: PRINTS_PEAK }), writeExports(org)];
  const memory = { unit: 'MiB', atMost: 1536 };
  return [
    {
      what: `Peak memory of an import of ${inWords(org.users)} users, ${inWords(org.assignments)} assignments and ${inWords(org.fieldRows)} field rows`,
      ours: await peakOfImport(ledger, folder),
      ...memory,
    },
    { what: '  the same export again', ours: await peakOfImport(ledger, folder), ...memory },
    {
      what: `Peak memory of an import of ${inWords(fields.fieldRows)} field rows from CSV`,
      ours: await peakOfImport(newLedger({ env: PRINTS_PEAK }), writeExports(fields)),
      unit: 'MiB',
      atMost: 1024,
    },
  ];
}
