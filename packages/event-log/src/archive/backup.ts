import { createWriteStream } from 'node:fs';
import { readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { LedgerError, messageOf, validate } from '@permledger/domain';
import { z } from 'zod';
import { claimedHash } from '../chain/line.ts';
import { linesOf, type Watching } from '../chain/walk.ts';
import { EMPTY_HEAD, type EventLog, type Head } from '../event-log.ts';
import { codeOf } from '../failures.ts';
import { orgName } from '../org-name.ts';
import { makePrivateFolder, OWNER_ONLY_FILE } from '../private-files.ts';
import type { Notary } from '../proof/notary.ts';
import { verifiedLines } from './export.ts';

// A backup is a folder with a gzipped export of each org. Its manifest is written last, and says where each one ends.

const MANIFEST = 'backup.json';
const PRIVATE_AND_SYNCED = { mode: OWNER_ONLY_FILE, flush: true };

const manifestSchema = z.object({
  format: z.literal(1),
  orgs: z.array(
    z.object({ org: z.string(), position: z.int().min(1), hash: z.string(), verifierKey: z.string().optional() }),
  ),
  failed: z.array(z.object({ org: z.string(), detail: z.string() })),
});
export type BackupManifest = z.infer<typeof manifestSchema>;

export interface BackupOptions {
  /** Signs a checkpoint of each org, to keep beside its export. */
  readonly notary?: Notary | undefined;
  readonly watching?: (org: string) => Watching;
  readonly onWarning?: (warning: string) => void;
}

export function exportIn(folder: string, org: string): string {
  return join(folder, `${orgName(org)}.jsonl.gz`);
}

/** One org that cannot be read does not stop the others: the manifest lists it as failed. */
export async function backUp(log: EventLog, folder: string, options: BackupOptions = {}): Promise<BackupManifest> {
  const orgs = await log.orgs();
  if (orgs.length === 0) throw new LedgerError('ORG_NOT_FOUND', `There is no org in ${log.location}.`);
  makePrivateFolder(folder);
  if ((await readdir(folder)).length > 0) {
    const detail = `${folder} is not empty, and a backup never replaces another. Name a new folder.`;
    throw new LedgerError('INVALID_CONFIGURATION', detail);
  }

  const manifest: BackupManifest = { format: 1, orgs: [], failed: [] };
  for (const org of orgs) {
    // Signed first, so that the export holds all that the checkpoint covers.
    const verifierKey = await writeCheckpoint(log, org, folder, options);
    try {
      manifest.orgs.push({ org, ...(await writeExport(log, org, folder, options.watching?.(org))), verifierKey });
    } catch (error) {
      if (!(error instanceof LedgerError)) throw error;
      manifest.failed.push({ org, detail: error.message });
    }
  }
  await writeFile(join(folder, MANIFEST), `${JSON.stringify(manifest, undefined, 2)}\n`, PRIVATE_AND_SYNCED);
  return manifest;
}

export async function readManifest(folder: string): Promise<BackupManifest> {
  const path = join(folder, MANIFEST);
  try {
    return validate(manifestSchema, JSON.parse((await readFile(path, 'utf8')).trim()));
  } catch (error) {
    const detail =
      codeOf(error) === 'ENOENT'
        ? `${folder} is a folder without ${MANIFEST}, so it is no finished backup. For a data folder, use --data.`
        : `${path} cannot be read (${messageOf(error)}). Each export beside it can be restored alone.`;
    throw new LedgerError('INVALID_FILE', detail);
  }
}

/** A backup without a checkpoint is still a backup, so a failure here is only a warning. */
async function writeCheckpoint(
  log: EventLog,
  org: string,
  folder: string,
  { notary, watching, onWarning }: BackupOptions,
): Promise<string | undefined> {
  const signed = await notary?.sign(log, org, watching?.(org)).catch((error: unknown) => {
    onWarning?.(`The org "${org}" has no checkpoint in this backup. ${messageOf(error)}`);
  });
  if (!signed) return undefined;
  if (signed.warning !== undefined) onWarning?.(signed.warning);
  await writeFile(join(folder, `${org}.checkpoint`), signed.checkpoint, PRIVATE_AND_SYNCED);
  return signed.verifierKey;
}

/** The file appears whole or not at all. */
async function writeExport(log: EventLog, org: string, folder: string, watching?: Watching): Promise<Head> {
  let head = EMPTY_HEAD;
  async function* text(): AsyncGenerator<string> {
    for await (const lines of verifiedLines(linesOf(log, org), watching)) {
      head = { position: head.position + lines.length, hash: claimedHash(lines.at(-1) ?? '') };
      yield `${lines.join('\n')}\n`;
    }
  }
  const draft = join(folder, `.${org}.partial`);
  try {
    await pipeline(text, createGzip({ level: 1 }), createWriteStream(draft, PRIVATE_AND_SYNCED));
    await rename(draft, exportIn(folder, org));
    return head;
  } finally {
    await rm(draft, { force: true });
  }
}
