import { withSuffix } from '@permledger/domain';
import { ADMIN_USERNAME } from '@permledger/domain/org';
import type { TableObject } from '../../batch/tables.ts';
import type { SalesforceRecord } from '../exports/flat-record.ts';

const MINTED_ID = /^(\w{3})PL(\w{10})\w{3}$/;
/** The ids of classes, apps and the like only tie a row to a name, and no record takes them. */
const ENTITY_ID = 'SetupEntityId';

/** Keeps a source's records apart from those that the ledger has made itself. */
export class OwnRecords {
  readonly #isLedger: boolean;
  #administratorId: unknown;

  constructor(isLedger: boolean) {
    this.#isLedger = isLedger;
  }

  /** Every permledger mints the same series of ids, so those of another are moved to a series of their own. */
  idOf(id: string): string {
    const [, prefix, rest] = (this.#isLedger && MINTED_ID.exec(id)) || [];
    return prefix === undefined ? id : withSuffix(`${prefix}LP${rest}`);
  }

  /** The record as the ledger can take it. No import touches the ledger's first administrator. */
  apartFrom(object: TableObject, record: SalesforceRecord): SalesforceRecord | undefined {
    if (object === 'User' && String(record.Username).toLowerCase() === ADMIN_USERNAME)
      this.#administratorId = record.Id;
    const user = object === 'User' ? record.Id : (record.AssigneeId ?? record.UserId);
    if (user !== undefined && user === this.#administratorId) return undefined;

    if (!this.#isLedger) return record;
    const isId = (column: string): boolean => column.endsWith('Id') && column !== ENTITY_ID;
    return Object.fromEntries(
      Object.entries(record).map(([column, value]) => [
        column,
        isId(column) && typeof value === 'string' ? this.idOf(value) : value,
      ]),
    );
  }
}
