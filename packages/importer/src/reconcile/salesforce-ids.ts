import type { EventData } from '@permledger/domain';
import { type Draft, SalesforceIdsLinked } from '@permledger/domain/commits';
import { existsAt, type Named, type Records } from '@permledger/domain/org';
import { chunks } from './chunks.ts';

type Link = EventData<'SalesforceIdsLinked'>['links'][number];

/** The ids that records have in the Salesforce org. New ones are gathered, and recorded together at the end. */
export class SalesforceIds {
  readonly #draft: Draft;
  readonly #new = new Map<string, Link>();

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

  /** The id, if a new record can take it as its own. Otherwise the record gets one of the ledger's, and a link. */
  free(id: string | undefined): string | undefined {
    if (id === undefined || this.isLinked(id)) return undefined;
    // An id of the shape that the ledger mints could be minted again.
    return id.slice(3, 5) === 'PL' ? undefined : id;
  }

  link(salesforceId: string | undefined, id: string, subject?: string): void {
    if (salesforceId === undefined) return;
    const known = this.#draft.state.salesforceIds.get(salesforceId);
    if (known?.id === id && known.subject === subject) this.#new.delete(salesforceId);
    else this.#new.set(salesforceId, { salesforceId, id, subject });
  }

  *record(): Generator<void> {
    for (const links of chunks([...this.#new.values()], (link) => 100 + (link.subject?.length ?? 0))) {
      this.#draft.record(SalesforceIdsLinked, { links });
      yield;
    }
  }

  #linkOf(id: string): Link | undefined {
    return this.#new.get(id) ?? this.#draft.state.salesforceIds.get(id);
  }
}
