import { createReadStream, createWriteStream, existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { LedgerError } from '@permledger/domain';
import type { Cli } from '../../frame/cli.ts';
import { loadLibrary } from './shared.ts';

/** A path that can be read twice. Standard input (`-`) and pipes are copied to a private temporary folder first. */
export async function rereadable(cli: Cli, path: string): Promise<string> {
  const stats = path === '-' ? undefined : statSync(path);
  if (stats?.isFile()) return path;
  if (stats?.isDirectory())
    throw new LedgerError('INVALID_FILE', `${path} is a folder, not an export. For a data folder, use --data.`);

  const folder = mkdtempSync(join(tmpdir(), 'permledger-'));
  cli.own({ close: () => rmSync(folder, { recursive: true, force: true }) });
  const copy = join(folder, 'input');
  await pipeline(stats ? createReadStream(path) : process.stdin, createWriteStream(copy));
  return copy;
}

export const KEY_HELP = 'the verifier key that `checkpoint` printed, or a file that holds it';

export async function verifierKeyOf(flag: string | undefined): Promise<string | undefined> {
  if (flag === undefined || (flag.includes('+') && !existsSync(flag))) return flag;
  return (await loadLibrary()).readPrinted(flag, 'verifierKey');
}

export async function checkpointIn(path: string | undefined): Promise<string | undefined> {
  return path === undefined ? undefined : (await loadLibrary()).readPrinted(path, 'checkpoint');
}
