import { createPrivateKey, createPublicKey, generateKeyPairSync, hash, type KeyObject, randomUUID } from 'node:crypto';
import { link, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LedgerError } from '@permledger/domain';
import { codeOf, isOutOfRoom } from '../failures.ts';
import { orgName } from '../org-name.ts';
import { makePrivateFolder, OWNER_ONLY_FILE } from '../private-files.ts';
import { type Checkpoint, parseCheckpoint } from './checkpoint.ts';
import { rawPublicKey } from './signed-note.ts';

const CHECKPOINT_SUFFIX = '.checkpoint';

export function keysIn(dataFolder: string): string {
  return join(dataFolder, 'keys');
}

/** It is no secret: a checkpoint's origin holds it. */
export function fingerprintOf(key: KeyObject): string {
  return hash('sha256', rawPublicKey(createPublicKey(key))).slice(0, 16);
}

/** The signing key, and each org's last checkpoint and Merkle nodes. The folder is no part of the log. */
export class KeyFolder {
  readonly keyFile: string;
  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
    this.keyFile = join(path, 'signing-key.pem');
  }

  async readKey(): Promise<KeyObject | undefined> {
    const pem = await unlessMissing(readFile(this.keyFile, 'utf8'));
    if (pem === undefined) return undefined;
    if (process.platform !== 'win32' && ((await stat(this.keyFile)).mode & 0o007) !== 0) {
      throw new LedgerError('INVALID_CONFIGURATION', `Every user may read ${this.keyFile}. Run chmod 600 on it.`);
    }
    const key = parseKey(pem);
    if (key?.asymmetricKeyType === 'ed25519') return key;
    throw new LedgerError('INVALID_CONFIGURATION', `${this.keyFile} is not an Ed25519 private key in PEM.`);
  }

  async readOrCreateKey(): Promise<KeyObject> {
    const existing = await this.readKey();
    if (existing) return existing;
    const { privateKey } = generateKeyPairSync('ed25519');
    try {
      // A hard link fails if another process has created the key first, whereas a rename would overwrite it.
      await this.#publish(privateKey.export({ type: 'pkcs8', format: 'pem' }), this.keyFile, link);
      return privateKey;
    } catch (error) {
      const rival = codeOf(error) === 'EEXIST' ? await this.readKey() : undefined;
      if (rival === undefined) throw error;
      return rival;
    }
  }

  checkpointFile(org: string): string {
    return join(this.#path, orgName(org) + CHECKPOINT_SUFFIX);
  }

  lastCheckpoint(org: string): Promise<Checkpoint | undefined> {
    return readCheckpoint(this.checkpointFile(org));
  }

  /** Keeps it as the org's last, unless another process has signed a longer log meanwhile. */
  async keepCheckpoint(org: string, text: string): Promise<void> {
    const [last, next] = [await this.lastCheckpoint(org), parseCheckpoint(text)];
    const isNews = !last || next.size > last.size || (next.size === last.size && next.origin !== last.origin);
    if (isNews) await this.#publish(text, this.checkpointFile(org), rename);
  }

  /** Sets the org's last checkpoint aside, so that a history that does not extend it can be signed. Gives its new path. */
  async retireCheckpoint(org: string): Promise<string | undefined> {
    const file = this.checkpointFile(org);
    const retired = `${file}.retired-${randomUUID().slice(0, 8)}`;
    return unlessMissing(rename(file, retired).then(() => retired));
  }

  /** The stored nodes of the org's Merkle tree. They are disposable, so a file that cannot be read counts as empty. */
  readNodes(org: string): Promise<Buffer> {
    return readFile(this.#nodesFile(org)).catch(() => Buffer.alloc(0));
  }

  /** A failure costs only the next reading of the whole log. */
  async keepNodes(org: string, nodes: Buffer): Promise<void> {
    if (nodes.length === 0) return this.discardNodes(org);
    await this.#publish(nodes, this.#nodesFile(org), rename).catch(() => {});
  }

  async discardNodes(org: string): Promise<void> {
    await rm(this.#nodesFile(org), { force: true }).catch(() => {});
  }

  /** Whether a checkpoint here was signed by that key, which shows that the key once was in this folder. */
  async hasSignedWith(fingerprint: string): Promise<boolean> {
    for (const name of (await unlessMissing(readdir(this.#path))) ?? []) {
      if (!name.endsWith(CHECKPOINT_SUFFIX)) continue;
      const checkpoint = await readCheckpoint(join(this.#path, name)).catch(() => undefined);
      if (checkpoint?.origin.split('/')[1] === fingerprint) return true;
    }
    return false;
  }

  #nodesFile(org: string): string {
    return join(this.#path, `${orgName(org)}.tree`);
  }

  /** A file appears whole or not at all. */
  async #publish(content: string | Buffer, path: string, move: typeof rename): Promise<void> {
    const draft = join(this.#path, `.${randomUUID()}`);
    try {
      makePrivateFolder(this.#path);
      await writeFile(draft, content, { mode: OWNER_ONLY_FILE, flush: true });
      await move(draft, path);
    } catch (error) {
      if (!isOutOfRoom(error)) throw error;
      throw new LedgerError(
        'STORAGE_FULL',
        `There is no room for ${path}, so nothing was signed.`,
        {},
        { cause: error },
      );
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

async function readCheckpoint(path: string): Promise<Checkpoint | undefined> {
  const text = await unlessMissing(readFile(path, 'utf8'));
  try {
    return text === undefined ? undefined : parseCheckpoint(text);
  } catch (cause) {
    throw new LedgerError('CHECKPOINT_CONFLICT', `The last checkpoint, in ${path}, is damaged.`, {}, { cause });
  }
}

async function unlessMissing<Result>(work: Promise<Result>): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}
