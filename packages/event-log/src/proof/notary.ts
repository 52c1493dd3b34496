import { createPrivateKey, createPublicKey, generateKeyPairSync, hash, type KeyObject, randomUUID } from 'node:crypto';
import { link, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LedgerError, type Position } from '@permledger/domain';
import { EMPTY_TIP } from '../chain/commit.ts';
import { linesOf, walk, type Watching } from '../chain/walk.ts';
import type { EventLog } from '../event-log.ts';
import { codeOf } from '../failures.ts';
import { orgName } from '../org-name.ts';
import { makePrivateFolder, OWNER_ONLY_FILE } from '../private-files.ts';
import { type Checkpoint, checkpointBody, parseCheckpoint } from './checkpoint.ts';
import { leafHash, MerkleTree } from './merkle.ts';
import { rawPublicKey, signNote, Verifier } from './signed-note.ts';
import { mismatchWith } from './verdict.ts';

export interface SignedCheckpoint {
  readonly checkpoint: string;
  /** What checks the signature. It is no secret. */
  readonly verifierKey: string;
  readonly position: Position;
  readonly instant: string;
}

export function keysIn(dataFolder: string): string {
  return join(dataFolder, 'keys');
}

/** Signs checkpoints. Its folder, which is no part of the log, holds the key and the last checkpoint of each org. */
export class Notary {
  readonly #folder: string;
  readonly #keyFile: string;

  constructor(folder: string) {
    this.#folder = folder;
    this.#keyFile = join(folder, 'signing-key.pem');
  }

  /** Refuses a broken chain, and a log that does not extend the last checkpoint. The first call makes the key. */
  async sign(log: EventLog, org: string, { onProgress }: Watching = {}): Promise<SignedCheckpoint> {
    const lastFile = join(this.#folder, `${orgName(org)}.checkpoint`);
    const last = await readLast(lastFile);
    const tree = new MerkleTree();
    let rootAtLast = tree.root();
    const onLine = (line: string, position: Position): void => {
      tree.add(leafHash(line));
      if (position === last?.size) rootAtLast = tree.root();
    };
    let tip = EMPTY_TIP;
    for await (const commits of walk(linesOf(log, org), { onLine, onProgress })) tip = commits.at(-1)?.tip ?? tip;

    const fault = last && mismatchWith(last, tip.position, rootAtLast);
    if (fault) throw new LedgerError('CHECKPOINT_CONFLICT', `${fault.detail} That checkpoint is in ${lastFile}.`);

    const key = (await this.#readKey()) ?? (await this.#createKey());
    const publicKey = createPublicKey(key);
    const origin = `permledger/${hash('sha256', rawPublicKey(publicKey)).slice(0, 16)}/${orgName(org)}`;
    const checkpoint = signNote(checkpointBody({ origin, size: tip.position, root: tree.root() }), origin, key);
    // Another process may have signed a longer log meanwhile.
    if (tip.position > ((await readLast(lastFile))?.size ?? 0)) await this.#publish(checkpoint, lastFile, rename);
    return {
      checkpoint,
      verifierKey: new Verifier(origin, publicKey).toString(),
      position: tip.position,
      instant: tip.time,
    };
  }

  /** The key to check a checkpoint with: the one given, or else this notary's own, if it has one yet. */
  async verifierFor({ origin }: Checkpoint, verifierKey?: string): Promise<Verifier | undefined> {
    if (verifierKey !== undefined) return Verifier.parse(verifierKey);
    const key = await this.#readKey();
    return key && new Verifier(origin, createPublicKey(key));
  }

  async #readKey(): Promise<KeyObject | undefined> {
    const pem = await readIfPresent(this.#keyFile);
    if (pem === undefined) return undefined;
    if (process.platform !== 'win32' && ((await stat(this.#keyFile)).mode & 0o007) !== 0) {
      throw new LedgerError('INVALID_CONFIGURATION', `Every user may read ${this.#keyFile}. Run chmod 600 on it.`);
    }
    const key = parseKey(pem);
    if (key?.asymmetricKeyType === 'ed25519') return key;
    throw new LedgerError('INVALID_CONFIGURATION', `${this.#keyFile} is not an Ed25519 private key in PEM.`);
  }

  async #createKey(): Promise<KeyObject> {
    const { privateKey } = generateKeyPairSync('ed25519');
    try {
      // Unlike a rename, a link never replaces the key of a process that was quicker.
      await this.#publish(privateKey.export({ type: 'pkcs8', format: 'pem' }), this.#keyFile, link);
      return privateKey;
    } catch (error) {
      const rival = codeOf(error) === 'EEXIST' ? await this.#readKey() : undefined;
      if (rival === undefined) throw error;
      return rival;
    }
  }

  /** A file appears whole or not at all. */
  async #publish(content: string | Buffer, path: string, move: typeof rename): Promise<void> {
    makePrivateFolder(this.#folder);
    const draft = join(this.#folder, `.${randomUUID()}`);
    try {
      await writeFile(draft, content, { mode: OWNER_ONLY_FILE, flush: true });
      await move(draft, path);
    } finally {
      await rm(draft, { force: true });
    }
  }
}

function parseKey(pem: string): KeyObject | undefined {
  try {
    return createPrivateKey(pem);
  } catch {
    return undefined;
  }
}

async function readLast(path: string): Promise<Checkpoint | undefined> {
  const text = await readIfPresent(path);
  try {
    return text === undefined ? undefined : parseCheckpoint(text);
  } catch (cause) {
    throw new LedgerError('CHECKPOINT_CONFLICT', `The last checkpoint, in ${path}, is damaged.`, {}, { cause });
  }
}

async function readIfPresent(path: string): Promise<string | undefined> {
  try {
    return await readFile(path, 'utf8');
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}
