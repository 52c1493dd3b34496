import { createPublicKey } from 'node:crypto';
import { LedgerError, type Position } from '@permledger/domain';
import { linesOf, type Watching } from '../chain/walk.ts';
import type { EventLog, Pages } from '../event-log.ts';
import { signedTextOf } from '../evidence/manifest.ts';
import { isBreak } from '../failures.ts';
import { orgName } from '../org-name.ts';
import { type Checkpoint, checkpointBody, parseCheckpoint } from './checkpoint.ts';
import { fingerprintOf, KeyFolder } from './key-folder.ts';
import { formatProof, proveInclusion } from './inclusion.ts';
import { BLOCK, LogTree } from './log-tree.ts';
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
  /** Its key is meant to differ from that of the log's own processes, as an auditor's does. It always reads the whole log. */
  readonly isIndependent?: boolean;
  /** A log of up to this many events is always read whole. */
  readonly shortLog?: number;
}

/** About a tenth of a second's work, which is worth it for the damage that it finds. */
const SHORT_LOG = 10_000;

/** Signs checkpoints with the key in a folder. */
export class Notary {
  readonly folder: KeyFolder;
  readonly #isIndependent: boolean;
  readonly #shortLog: number;

  constructor(folder: string, { isIndependent = false, shortLog = SHORT_LOG }: NotaryOptions = {}) {
    this.#shortLog = shortLog;
    this.folder = new KeyFolder(folder);
    this.#isIndependent = isIndependent;
  }

  /**
   * Verifies the whole chain from the store, and trusts no stored node. Refuses a broken chain, and a log that does not
   * extend the last checkpoint. The first call makes the key.
   */
  async sign(log: EventLog, org: string, watching: Watching = {}): Promise<SignedCheckpoint> {
    try {
      return await this.#sign(new LogTree(log, org), undefined, watching);
    } catch (error) {
      // Otherwise `signLatest` would go on signing what the store is now known to have lost.
      if (isBreak(error) || isConflict(error)) await this.folder.discardNodes(org);
      throw error;
    }
  }

  /**
   * Like `sign`, but verifies only the events since the last checkpoint, and takes the tree of the earlier ones from
   * stored nodes. It reads the whole log unless this key signed that checkpoint, and the nodes and the log agree with it.
   */
  async signLatest(log: EventLog, org: string, watching: Watching = {}): Promise<SignedCheckpoint> {
    const last = this.#isIndependent ? undefined : await this.folder.lastCheckpoint(org);
    const isOwn = last && last.size > this.#shortLog && (await this.verifierFor(last))?.accepts(last.note);
    const tree = isOwn && (await LogTree.resume(log, org, await this.folder.readNodes(org), last, watching));
    return tree ? this.#sign(tree, last, watching) : this.sign(log, org, watching);
  }

  /** A proof that the event is among those that a checkpoint covers. `lines` are read only if the stored nodes fail. */
  async prove(
    log: EventLog,
    org: string,
    { position, checkpoint, lines = linesOf(log, org) }: { position: Position; checkpoint: string; lines?: Pages },
    watching: Watching = {},
  ): Promise<string> {
    const covered = parseCheckpoint(checkpoint);
    const tree =
      covered.size > this.#shortLog &&
      (await LogTree.resume(log, org, await this.folder.readNodes(org), covered, watching));
    const found = tree && (await tree.inclusionOf(position));
    if (found) return formatProof(found.line, position - 1, found.path, checkpoint);
    const proof = await proveInclusion(lines, position, checkpoint, watching);
    // The log could prove it, so the nodes are at fault.
    if (covered.size > Math.max(BLOCK, this.#shortLog) && !this.#isIndependent) await this.folder.discardNodes(org);
    return proof;
  }

  /** The signature of an evidence pack's manifest, by the key that signed the pack's checkpoint. */
  async signManifest(log: EventLog, manifest: string, { origin }: Checkpoint): Promise<string> {
    return signNote(signedTextOf(manifest), origin, (await this.#keyFor(log)).key);
  }

  /** The key to check a checkpoint with: the one given, or else this notary's own, if it has one yet. */
  async verifierFor({ origin }: Checkpoint, verifierKey?: string): Promise<Verifier | undefined> {
    if (verifierKey !== undefined) return Verifier.parse(verifierKey);
    const key = await this.folder.readKey();
    return key && new Verifier(origin, createPublicKey(key));
  }

  /** `extended` is a checkpoint that the tree is known to begin with. */
  async #sign(tree: LogTree, extended: Checkpoint | undefined, watching: Watching): Promise<SignedCheckpoint> {
    const { log, org } = tree;
    await tree.catchUp(watching);
    // Read only now, because another process may have signed while this one read the log.
    const last = await this.folder.lastCheckpoint(org);
    if (last && last.size > tree.tip.position) await tree.catchUp(watching);
    if (last && !(last.size === extended?.size && last.root.equals(extended.root))) {
      const fault = mismatchWith(last, tree.tip.position, await tree.rootAt(Math.min(last.size, tree.tip.position)));
      if (fault) {
        const detail = `${fault.detail} That checkpoint is in ${this.folder.checkpointFile(org)}.`;
        throw new LedgerError('CHECKPOINT_CONFLICT', detail);
      }
    }

    const { position, time } = tree.tip;
    const { key, warning } = await this.#keyFor(log);
    const origin = `permledger/${fingerprintOf(key)}/${orgName(org)}`;
    const body = checkpointBody({ origin, size: position, root: await tree.rootAt(position) });
    const checkpoint = signNote(body, origin, key);
    if (!this.#isIndependent) await this.folder.keepNodes(org, tree.nodes);
    await this.folder.keepCheckpoint(org, checkpoint);
    const verifierKey = new Verifier(origin, createPublicKey(key)).toString();
    return { checkpoint, verifierKey, position, instant: time, warning };
  }

  async #keyFor(log: EventLog): Promise<SigningKey> {
    return this.#isIndependent ? { key: await this.folder.readOrCreateKey() } : signingKeyFor(log, this.folder);
  }
}

function isConflict(error: unknown): boolean {
  return error instanceof LedgerError && error.code === 'CHECKPOINT_CONFLICT';
}
