import { hash } from 'node:crypto';

// The tree of RFC 9162 section 2.1, computed as the leaves stream by, in memory that grows with its height alone.

const NODE_PREFIX = Buffer.of(1);

/** A string stands for its UTF-8 bytes. */
export function leafHash(leaf: string): Buffer {
  return hash('sha256', `\0${leaf}`, 'buffer');
}

export function nodeHash(left: Buffer, right: Buffer): Buffer {
  return hash('sha256', Buffer.concat([NODE_PREFIX, left, right]), 'buffer');
}

export class MerkleTree {
  /** The roots of the complete subtrees, largest first: one for each bit set in the size. */
  readonly #peaks: Buffer[] = [];
  #size = 0;

  add(leaf: Buffer): void {
    let peak = leaf;
    for (let size = this.#size++; size % 2 === 1; size = (size - 1) / 2) {
      peak = nodeHash(this.#peaks.pop() as Buffer, peak);
    }
    this.#peaks.push(peak);
  }

  root(): Buffer {
    if (this.#size === 0) return hash('sha256', '', 'buffer');
    return this.#peaks.reduceRight((right, left) => nodeHash(left, right));
  }
}

/** Leaves `start` to `end`, end excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where a subtree of two or more leaves divides: its left side is the largest power of two that leaves a right side. */
export function splitOf({ start, end }: Span): number {
  let leftSize = 1;
  while (leftSize * 2 < end - start) leftSize *= 2;
  return start + leftSize;
}

/** The subtrees beside the way from a leaf up to the root, nearest first. */
export function siblingsOf(index: number, size: number): Span[] {
  const siblings: Span[] = [];
  for (let start = 0, end = size; end - start > 1;) {
    const split = splitOf({ start, end });
    if (index < split) {
      siblings.push({ start: split, end });
      end = split;
    } else {
      siblings.push({ start, end: split });
      start = split;
    }
  }
  return siblings.reverse();
}

/** Builds the inclusion proof of one leaf from all the leaves of a tree, added in order. */
export class InclusionPath {
  readonly #siblings: (Span & { tree: MerkleTree })[];
  #next = 0;

  constructor(index: number, size: number) {
    this.#siblings = siblingsOf(index, size).map((span) => ({ ...span, tree: new MerkleTree() }));
  }

  add(leaf: Buffer): void {
    const index = this.#next++;
    this.#siblings.findLast(({ start, end }) => start <= index && index < end)?.tree.add(leaf);
  }

  hashes(): Buffer[] {
    return this.#siblings.map(({ tree }) => tree.root());
  }
}

export function provesInclusion(
  leaf: Buffer,
  index: number,
  path: readonly Buffer[],
  tree: { size: number; root: Buffer },
): boolean {
  if (!Number.isSafeInteger(index) || index < 0 || index >= tree.size) return false;
  const onLeft = siblingsOf(index, tree.size).map(({ end }) => end <= index);
  if (onLeft.length !== path.length) return false;
  const root = path.reduce(
    (node, sibling, level) => (onLeft[level] ? nodeHash(sibling, node) : nodeHash(node, sibling)),
    leaf,
  );
  return root.equals(tree.root);
}
