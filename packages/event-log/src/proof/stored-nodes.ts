import { nodeHash } from './merkle.ts';

const HASH_BYTES = 32;

/**
 * The complete subtrees of a Merkle tree, from a block of leaves upwards. Nodes lie in the order in which they are
 * completed, so those of a tree's first blocks are a prefix of its bytes.
 */
export class StoredNodes {
  #bytes: Buffer;
  #blocks = 0;

  /** Takes as many whole blocks as the bytes hold, up to `most`. Nothing here checks them. */
  constructor(bytes: Buffer = Buffer.alloc(0), most = 0) {
    this.#bytes = bytes;
    for (let step = 2 ** 40; step >= 1; step /= 2) {
      const blocks = this.#blocks + step;
      if (blocks <= most && offsetOf(0, blocks) <= bytes.length) this.#blocks = blocks;
    }
  }

  get blocks(): number {
    return this.#blocks;
  }

  get bytes(): Buffer {
    return this.#bytes.subarray(0, offsetOf(0, this.#blocks));
  }

  /** The root of the `nth` run of 2 ** `level` blocks. */
  at(level: number, nth: number): Buffer {
    const offset = offsetOf(level, nth);
    return this.#bytes.subarray(offset, offset + HASH_BYTES);
  }

  add(blockRoot: Buffer): void {
    const needed = offsetOf(0, this.#blocks + 1);
    if (needed > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], 2 * needed);
    let node = blockRoot;
    for (let level = 0, nth = this.#blocks++; ; level++, nth = (nth - 1) / 2) {
      node.copy(this.#bytes, offsetOf(level, nth));
      if (nth % 2 === 0) return;
      node = nodeHash(this.at(level, nth - 1), node);
    }
  }
}

/** A node follows all those of the blocks before its last one, and the nodes below it that end at that block. */
function offsetOf(level: number, nth: number): number {
  let before = level;
  for (let count = (nth + 1) * 2 ** level - 1; count > 0; count = Math.floor(count / 2)) before += count;
  return before * HASH_BYTES;
}
