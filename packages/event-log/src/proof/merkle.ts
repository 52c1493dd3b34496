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

interface Subtree extends Span {
  readonly root: Buffer;
  readonly hasWanted: boolean;
}

/** Builds the inclusion proofs of some leaves from all the leaves of a tree, added in order. It keeps only their nodes. */
export class InclusionPaths {
  readonly #wanted: ReadonlySet<number>;
  readonly #size: number;
  /** The complete subtrees so far, largest first. */
  readonly #peaks: Subtree[] = [];
  readonly #siblings = new Map<string, Buffer>();

  constructor(indexes: Iterable<number>, size: number) {
    this.#wanted = new Set(indexes);
    this.#size = size;
  }

  add(leaf: Buffer): void {
    const start = this.#peaks.at(-1)?.end ?? 0;
    let peak: Subtree = { start, end: start + 1, root: leaf, hasWanted: this.#wanted.has(start) };
    // After the last leaf the peaks are joined too, whatever their sizes.
    const joins = (left: Span): boolean => peak.end === this.#size || left.end - left.start === peak.end - peak.start;
    while (this.#peaks.length > 0 && joins(this.#peaks.at(-1) as Subtree)) {
      peak = this.#join(this.#peaks.pop() as Subtree, peak);
    }
    this.#peaks.push(peak);
  }

  /** Undefined until every leaf has been added. */
  root(): Buffer | undefined {
    const [whole] = this.#peaks;
    return whole?.end === this.#size ? whole.root : undefined;
  }

  /** For one of the wanted leaves, once every leaf has been added. */
  pathOf(index: number): Buffer[] {
    return siblingsOf(index, this.#size).map((span) => this.#siblings.get(keyOf(span)) as Buffer);
  }

  #join(left: Subtree, right: Subtree): Subtree {
    if (right.hasWanted) this.#siblings.set(keyOf(left), left.root);
    if (left.hasWanted) this.#siblings.set(keyOf(right), right.root);
    const root = nodeHash(left.root, right.root);
    return { start: left.start, end: right.end, root, hasWanted: left.hasWanted || right.hasWanted };
  }
}

function keyOf({ start, end }: Span): string {
  return `${start}-${end}`;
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
