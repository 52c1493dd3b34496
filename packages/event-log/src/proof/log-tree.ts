import type { Position } from '@permledger/domain';
import { readPages } from '../chain/catch-up.ts';
import { EMPTY_TIP, type Tip } from '../chain/commit.ts';
import { claimedHash, claimedTime } from '../chain/line.ts';
import { linesOf, walk, type Watching } from '../chain/walk.ts';
import type { EventLog } from '../event-log.ts';
import { brokenAt, isBreak } from '../failures.ts';
import type { Checkpoint } from './checkpoint.ts';
import { leafHash, MerkleTree, nodeHash, provesInclusion, siblingsOf, type Span, splitOf } from './merkle.ts';
import { StoredNodes } from './stored-nodes.ts';

/** Nodes below a block of this many leaves are not stored: hashing its lines again takes about a millisecond. */
export const BLOCK = 256;

/** The Merkle tree of one org's log. It gives any root or inclusion proof from stored nodes and one block of lines. */
export class LogTree {
  readonly log: EventLog;
  readonly org: string;
  readonly #nodes: StoredNodes;
  /** The leaves after the last whole block. */
  #tail: Buffer[] = [];
  #tip = EMPTY_TIP;

  constructor(log: EventLog, org: string, nodes: StoredNodes = new StoredNodes()) {
    this.log = log;
    this.org = org;
    this.#nodes = nodes;
  }

  /**
   * The tree of a checkpoint, if the stored nodes and the log's lines after them give its root. The last line always
   * comes from the log, and its hash stands for the whole history, so a log of another history is never resumed.
   */
  static async resume(
    log: EventLog,
    org: string,
    stored: Buffer,
    { size, root }: Pick<Checkpoint, 'size' | 'root'>,
    { onProgress }: Watching = {},
  ): Promise<LogTree | undefined> {
    const nodes = new StoredNodes(stored, Math.floor((size - 1) / BLOCK));
    if (nodes.blocks === 0) return undefined;
    const tree = new LogTree(log, org, nodes);
    return unlessBroken(async () => {
      let last = '';
      for await (const page of readPages(log, org, nodes.blocks * BLOCK, size)) {
        for (last of page) tree.#add(last);
        await onProgress?.(tree.#size);
      }
      tree.#tip = { position: size, hash: claimedHash(last), time: claimedTime(last) };
      return (await tree.rootAt(size)).equals(root) ? tree : undefined;
    });
  }

  get tip(): Tip {
    return this.#tip;
  }

  /** What `resume` takes. */
  get nodes(): Buffer {
    return this.#nodes.bytes;
  }

  /** Verifies and adds the events after the tip. */
  async catchUp({ onProgress }: Watching): Promise<void> {
    const from = this.#tip;
    const lines = linesOf(this.log, this.org, from.position);
    for await (const commits of walk(lines, { from, onLine: (line) => this.#add(line), onProgress })) {
      this.#tip = commits.at(-1)?.tip ?? this.#tip;
    }
  }

  /** The root of the first `size` events. */
  async rootAt(size: number): Promise<Buffer> {
    if (size === 0) return rootOf([]);
    const block = Math.floor(size / BLOCK);
    const leaves = size % BLOCK === 0 ? [] : await this.#leavesOf(block);
    return this.#hashOf({ start: 0, end: size }, new Map([[block, leaves]]));
  }

  /** An event's line and its path to the root. Undefined if the tree lacks it, or the line or a stored node is damaged. */
  async inclusionOf(position: Position): Promise<{ line: string; path: Buffer[] } | undefined> {
    const [index, size] = [position - 1, this.#size];
    if (index < 0 || index >= size) return undefined;
    return unlessBroken(async () => {
      const block = Math.floor(index / BLOCK);
      const leaves = new Map([[this.#nodes.blocks, this.#tail]]).set(block, await this.#leavesOf(block));
      const path = siblingsOf(index, size).map((span) => this.#hashOf(span, leaves));
      const [line = ''] = await this.log.readAt(this.org, [position]);
      const isProof = provesInclusion(leafHash(line), index, path, { size, root: await this.rootAt(size) });
      return isProof ? { line, path } : undefined;
    });
  }

  get #size(): number {
    return this.#nodes.blocks * BLOCK + this.#tail.length;
  }

  #add(line: string): void {
    if (this.#tail.push(leafHash(line)) < BLOCK) return;
    this.#nodes.add(rootOf(this.#tail));
    this.#tail = [];
  }

  async #leavesOf(block: number): Promise<Buffer[]> {
    if (block === this.#nodes.blocks) return this.#tail;
    const leaves = (await this.log.read(this.org, block * BLOCK, BLOCK)).map(leafHash);
    if (rootOf(leaves).equals(this.#nodes.at(0, block))) return leaves;
    throw brokenAt(block * BLOCK + 1, `one of the ${BLOCK} events from here on has changed since it was hashed`);
  }

  /** `leaves` has those of each block that the subtree covers in part. */
  #hashOf(span: Span, leaves: ReadonlyMap<number, readonly Buffer[]>): Buffer {
    const { start, end } = span;
    if (end - start < BLOCK) {
      const first = start % BLOCK;
      return rootOf(leaves.get(Math.floor(start / BLOCK))?.slice(first, first + end - start) ?? []);
    }
    const level = Math.round(Math.log2((end - start) / BLOCK));
    if (end - start === BLOCK * 2 ** level) return this.#nodes.at(level, start / (end - start));
    const split = splitOf(span);
    return nodeHash(this.#hashOf({ start, end: split }, leaves), this.#hashOf({ start: split, end }, leaves));
  }
}

function rootOf(leaves: readonly Buffer[]): Buffer {
  const tree = new MerkleTree();
  for (const leaf of leaves) tree.add(leaf);
  return tree.root();
}

/** Whoever then reads the whole log meets the damage again, and can name its first position. */
async function unlessBroken<Result>(read: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await read();
  } catch (error) {
    if (isBreak(error)) return undefined;
    throw error;
  }
}
