import { type EventData, KEY_PREFIX } from '@permledger/domain';
import { type Draft, SalesforceIdsLinked } from '@permledger/domain/commits';
import { existsAt, type Named, type Records } from '@permledger/domain/org';
import { chunks } from './chunks.ts';

type Link = EventData<'SalesforceIdsLinked'>['links'][number];

function isMinted(id: string): boolean {
  return id.startsWith('PL', 3);
}

/** The ids that records have in the Salesforce org. New ones are gathered, and recorded together at the end. */
export class SalesforceIds {
  readonly #draft: Draft;
  readonly #new = new Map<string, Link>();
  /** The ids that each user, set and licence has or once had. Few imports need it, so it is made when one does. */
  #byRecord: Map<string, string[]> | undefined;

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  /** The record that has this id now, as its own or by a link. */
  find<Record extends Named>(registry: Records<Record>, id: string | undefined): Record | undefined {
    if (id === undefined) return undefined;
    const link = this.#linkOf(id);
    const record = registry.byId(link && link.subject === undefined ? link.id : id);
    return record && existsAt(record, Infinity) ? record : undefined;
  }

  /** Whether an import has said that this is a Salesforce id, and not one that the ledger made up. */
  isLinked(id: string): boolean {
    return this.#linkOf(id) !== undefined;
  }

  /** The record's Salesforce id that starts with this prefix. */
  idOf(record: Named, prefix: string): string | undefined {
    const isIts = (id: string): boolean => id.startsWith(prefix) && !isMinted(id) && this.#linkOf(id)?.id === record.id;
    if (isIts(record.id)) return record.id;
    if (!this.#byRecord) {
      this.#byRecord = new Map();
      for (const links of [this.#draft.state.salesforceIds, this.#new])
        for (const link of links.values()) this.#index(link);
    }
    return this.#byRecord.get(record.id)?.findLast(isIts);
  }

  /** The id that the record has in place of this one, which shows that they are two records in Salesforce. */
  otherIdOf(record: Named, id: string | undefined): string | undefined {
    if (id === undefined || isMinted(id) || this.#linkOf(id)?.id === record.id) return undefined;
    return this.idOf(record, id.slice(0, 3));
  }

  /** Whether Salesforce is known to have had the record. */
  hasAny(record: Named): boolean {
    return this.idOf(record, '') !== undefined;
  }

  /** The id, if a new record can take it as its own. Otherwise the record gets one of the ledger's, and a link. */
  free(id: string | undefined): string | undefined {
    if (id === undefined || this.isLinked(id) || this.#draft.state.assignments.get(id)) return undefined;
    // An id of the shape that the ledger mints could be minted again.
    return isMinted(id) ? undefined : id;
  }

  link(salesforceId: string | undefined, id: string, subject?: string): void {
    if (salesforceId === undefined) return;
    const known = this.#draft.state.salesforceIds.get(salesforceId);
    if (known?.id !== id || known.subject !== subject) {
      const link = { salesforceId, id, subject };
      if (this.#new.get(salesforceId)?.id !== id) this.#index(link);
      this.#new.set(salesforceId, link);
    } else if (this.#new.size > 0) this.#new.delete(salesforceId);
  }

  *record(): Generator<void> {
    for (const links of chunks([...this.#new.values()], (link) => 100 + (link.subject?.length ?? 0))) {
      this.#draft.record(SalesforceIdsLinked, { links });
      yield;
    }
  }

  #index({ salesforceId, id, subject }: Link): void {
    if (!this.#byRecord || subject !== undefined || salesforceId.startsWith(KEY_PREFIX.assignment)) return;
    if (!this.#byRecord.get(id)?.push(salesforceId)) this.#byRecord.set(id, [salesforceId]);
  }

  #linkOf(id: string): Link | undefined {
    return this.#new.get(id) ?? this.#draft.state.salesforceIds.get(id);
  }
}
