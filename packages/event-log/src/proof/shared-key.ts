import type { KeyObject } from 'node:crypto';
import { LedgerError } from '@permledger/domain';
import type { EventLog } from '../event-log.ts';
import { fingerprintOf, type KeyFolder } from './key-folder.ts';

// The store notes the fingerprint of the key that signs its checkpoints, so that a process can tell that it has another.
// This guards against a mistake in a deployment. It is no defence against someone who can write to the store.

export interface SigningKey {
  readonly key: KeyObject;
  /** Why it is not known to be the key with which the log's other processes sign. */
  readonly warning?: string | undefined;
}

/** The folder's key, which the first call makes. It refuses to make a second key for a log that has one elsewhere. */
export async function signingKeyFor(log: EventLog, folder: KeyFolder): Promise<SigningKey> {
  const noted = await log.signingKeys().catch(asValue);
  if (noted instanceof LedgerError) return { key: await folder.readOrCreateKey(), warning: cannotTell(noted) };

  const current = noted.at(-1);
  const existing = await folder.readKey();
  // Moving the key out of the folder that held it is a way to change it.
  const mayNote = current === undefined || (!existing && (await folder.hasSignedWith(current)));
  if (!mayNote && !existing) throw missingKey(current, folder);

  const key = existing ?? (await folder.readOrCreateKey());
  const agreed = mayNote ? await note(log, noted.length, key).catch(asValue) : current;
  if (agreed instanceof LedgerError) return { key, warning: cannotTell(agreed) };
  return { key, warning: agreed === fingerprintOf(key) ? undefined : otherKey(agreed, key, folder) };
}

/** Makes the folder's key, or a new one if it has none, the key of the log from now on. */
export async function adoptSigningKey(log: EventLog, folder: KeyFolder): Promise<SigningKey> {
  const key = await folder.readOrCreateKey();
  const noted = await log.signingKeys();
  if (noted.at(-1) !== fingerprintOf(key)) await note(log, noted.length, key);
  return signingKeyFor(log, folder);
}

/** Gives the fingerprint that the store then has, which is another process's if that one was quicker. */
async function note(log: EventLog, count: number, key: KeyObject): Promise<string> {
  await log.addSigningKey(count, fingerprintOf(key));
  return (await log.signingKeys()).at(-1) ?? '';
}

function asValue(error: unknown): LedgerError {
  if (error instanceof LedgerError) return error;
  throw error;
}

function cannotTell({ message }: LedgerError): string {
  return `It is not known whether other processes sign this log with the same key. ${message}`;
}

export function missingKey(current: string, { keyFile }: KeyFolder): LedgerError {
  const detail = `This log's checkpoints are signed with the key ${current}, and there is no key in ${keyFile}.`;
  return new LedgerError('SIGNING_KEY_MISSING', detail);
}

export function otherKey(current: string, key: KeyObject, { keyFile }: KeyFolder): string {
  return (
    `This log's checkpoints are signed with the key ${current}, but ${keyFile} is the key ${fingerprintOf(key)}. ` +
    "Copy the log's key over that file, or make this one the log's with `permledger init --adopt-key`."
  );
}
