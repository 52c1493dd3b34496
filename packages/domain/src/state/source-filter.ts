import type { Permission } from '../permissions/catalogue.ts';

/** 512 bits for each permission: one cache line. Sets beyond that share a bit. */
const WORDS = 16;

/**
 * For each permission, the sets that may ever have stored it, and the groups that such a set has been in. A check
 * spends its time waiting for memory, and this lets it pass over most of a user's sets without touching them.
 *
 * It can say "maybe" wrongly, but never "no", so nothing in it is ever undone.
 */
export class SourceFilter {
  #bits = new Int32Array(0);

  /** `setIndex` is `PermissionSet.index`. */
  mayHold({ bit }: Permission, setIndex: number): boolean {
    const word = bit * WORDS + ((setIndex >> 5) & (WORDS - 1));
    return bit >= 0 && word < this.#bits.length && ((this.#bits[word] as number) & (1 << setIndex)) !== 0;
  }

  add(permissions: Iterable<Permission>, setIndex: number): void {
    for (const { bit } of permissions) {
      const word = bit * WORDS + ((setIndex >> 5) & (WORDS - 1));
      if (word >= this.#bits.length) {
        const grown = new Int32Array((bit + 1) * WORDS * 2);
        grown.set(this.#bits);
        this.#bits = grown;
      }
      this.#bits[word] = (this.#bits[word] as number) | (1 << setIndex);
    }
  }
}
