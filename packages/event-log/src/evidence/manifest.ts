import { hash } from 'node:crypto';
import { z } from 'zod';

/** The files of an evidence pack that its verification reads. The manifest lists every file but the first two. */
export const PACK_FILES = {
  manifest: 'manifest.json',
  signature: 'manifest.sig',
  checkpoint: 'checkpoint.txt',
  key: 'key.txt',
  proofs: 'proofs.jsonl',
} as const;

export const MANIFEST_FORMAT = 'permledger-evidence/1';

const moment = z.object({ position: z.int(), instant: z.string() });

export const manifest = z.object({
  format: z.literal(MANIFEST_FORMAT),
  org: z.string(),
  from: moment,
  to: moment,
  permissions: z.array(z.string()),
  /** The position whose policies were held against the period. */
  policiesAt: z.int(),
  madeAt: z.string(),
  madeBy: z.string(),
  /** Some note says that the ledger may lack something that would change the pack. */
  mayBeIncomplete: z.boolean(),
  checkpoint: z.object({ origin: z.string(), position: z.int(), root: z.string() }),
  proofs: z.int(),
  files: z.array(z.object({ name: z.string(), sha256: z.string(), rows: z.int().optional() })),
});
export type Manifest = z.infer<typeof manifest>;

/** What the key signs. Its second line is no number, so the signature can never pass for a checkpoint's. */
export function signedTextOf(manifestFile: string | Buffer): string {
  return `${MANIFEST_FORMAT}\nsha256 ${hash('sha256', manifestFile)}\n`;
}
