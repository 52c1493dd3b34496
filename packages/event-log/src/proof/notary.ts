import { createPublicKey } from 'node:crypto';
import { LedgerError, type Position } from '@permledger/domain';
import { EMPTY_TIP } from '../chain/commit.ts';
import { linesOf, walk, type Watching } from '../chain/walk.ts';
import type { EventLog } from '../event-log.ts';
import { orgName } from '../org-name.ts';
import { type Checkpoint, checkpointBody } from './checkpoint.ts';
import { fingerprintOf, KeyFolder } from './key-folder.ts';
import { leafHash, MerkleTree } from './merkle.ts';
import { type SigningKey, signingKeyFor } from './shared-key.ts';
import { signNote, Verifier } from './signed-note.ts';
import { mismatchWith } from './fault.ts';

export interface SignedCheckpoint {
  readonly checkpoint: string;
  /** The public key that verifies the signature. */
  readonly verifierKey: string;
  readonly position: Position;
  readonly instant: string;
  /** Set if the log's other processes sign with another key, or may. */
  readonly warning?: string | undefined;
}

export interface NotaryOptions {
  /** Its key is meant to differ from that of the log's own processes, as an auditor's does. */
  readonly isIndependent?: boolean;
}

/** Signs checkpoints with the key in a folder. */
export class Notary {
  readonly folder: KeyFolder;
  readonly #isIndependent: boolean;

  constructor(folder: string, { isIndependent = false }: NotaryOptions = {}) {
    this.folder = new KeyFolder(folder);
    this.#isIndependent = isIndependent;
  }

  /**
   * Verifies the whole chain from the store. Refuses a broken one, and a log that does not extend the last checkpoint.
   * The first call makes the key.
   */
  async sign(log: EventLog, org: string, { onProgress }: Watching = {}): Promise<SignedCheckpoint> {
    const last = await this.folder.lastCheckpoint(org);
    const tree = new MerkleTree();
    let rootAtLast = tree.root();
    const onLine = (line: string, position: Position): void => {
      tree.add(leafHash(line));
      if (position === last?.size) rootAtLast = tree.root();
    };
    let tip = EMPTY_TIP;
    for await (const commits of walk(linesOf(log, org), { onLine, onProgress })) tip = commits.at(-1)?.tip ?? tip;

    const fault = last && mismatchWith(last, tip.position, rootAtLast);
    if (fault) {
      const detail = `${fault.detail} That checkpoint is in ${this.folder.checkpointFile(org)}.`;
      throw new LedgerError('CHECKPOINT_CONFLICT', detail);
    }

    const { key, warning } = await this.#keyFor(log);
    const origin = `permledger/${fingerprintOf(key)}/${orgName(org)}`;
    const checkpoint = signNote(checkpointBody({ origin, size: tip.position, root: tree.root() }), origin, key);
    await this.folder.keepCheckpoint(org, checkpoint);
    const verifierKey = new Verifier(origin, createPublicKey(key)).toString();
    return { checkpoint, verifierKey, position: tip.position, instant: tip.time, warning };
  }

  /** The key to check a checkpoint with: the one given, or else this notary's own, if it has one yet. */
  async verifierFor({ origin }: Checkpoint, verifierKey?: string): Promise<Verifier | undefined> {
    if (verifierKey !== undefined) return Verifier.parse(verifierKey);
    const key = await this.folder.readKey();
    return key && new Verifier(origin, createPublicKey(key));
  }

  async #keyFor(log: EventLog): Promise<SigningKey> {
    return this.#isIndependent ? { key: await this.folder.readOrCreateKey() } : signingKeyFor(log, this.folder);
  }
}
