import { serialOf } from '../ids/salesforce-id.ts';
import type { Link } from '../org/collections.ts';

/**
 * Links by id, for the kind of which an org has hundreds of thousands. An id that the ledger minted holds the position
 * of the event that made the link, so it needs no hash table, whose look-ups were a twentieth of a start.
 */
export class LinksById<Record extends Link> {
  readonly #bySerial: (Record | undefined)[] = [];
  readonly #others = new Map<string, Record>();

  get(id: string): Record | undefined {
    const link = this.#bySerial[serialOf(id)];
    return link?.id === id ? link : this.#others.get(id);
  }

  set(id: string, link: Record): void {
    const serial = serialOf(id);
    if (serial === link.createdAt || this.#bySerial[serial]?.id === id) this.#bySerial[serial] = link;
    else this.#others.set(id, link);
  }

  delete(id: string): void {
    const serial = serialOf(id);
    if (this.#bySerial[serial]?.id === id) this.#bySerial[serial] = undefined;
    else this.#others.delete(id);
  }
}
