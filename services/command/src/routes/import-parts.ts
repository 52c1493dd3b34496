import { randomUUID } from 'node:crypto';
import { LedgerError, LIMITS } from '@permledger/domain';
import { bytesOf, type ExportTable, joinParts } from '@permledger/importer/batch';

/** What holding a part takes besides its rows, so that empty ones count too. */
const OVERHEAD_BYTES = 1024;

interface Part {
  readonly org: string;
  readonly table: ExportTable;
  readonly bytes: number;
  readonly expiry: NodeJS.Timeout;
}

/**
 * The parts of tables that are too large for one request. They wait in memory for the step that names them, and are
 * recorded only as that step's one commit, so an upload that breaks off changes nothing.
 */
export class ImportParts {
  readonly #parts = new Map<string, Part>();
  #bytes = 0;

  add(org: string, table: ExportTable): string {
    const bytes = OVERHEAD_BYTES + Math.ceil(bytesOf([table]));
    if (this.#bytes + bytes > LIMITS.importPartsBytes) {
      throw new LedgerError('OVERLOADED', 'Too many parts of imports are waiting for their steps.');
    }
    const id = randomUUID();
    const expiry = setTimeout(() => this.discard(org, [id]), LIMITS.importPartsMs).unref();
    this.#parts.set(id, { org, table, bytes, expiry });
    this.#bytes += bytes;
    return id;
  }

  /** One table for each list of ids. */
  tablesOf(org: string, lists: readonly (readonly string[])[]): ExportTable[] {
    return lists.map((ids) => {
      const found = ids.flatMap((id) => this.#find(org, id)?.table ?? []);
      if (found.length < ids.length) {
        throw new LedgerError('PARTS_MISSING', `This process lacks ${ids.length - found.length} of a table's parts.`);
      }
      const table = joinParts(found);
      if (!table) throw new LedgerError('INVALID_REQUEST', 'parts: the parts of one table must be of one object.');
      return table;
    });
  }

  discard(org: string, ids: readonly string[]): void {
    for (const id of ids) {
      const part = this.#find(org, id);
      if (!part) continue;
      clearTimeout(part.expiry);
      this.#parts.delete(id);
      this.#bytes -= part.bytes;
    }
  }

  #find(org: string, id: string): Part | undefined {
    const part = this.#parts.get(id);
    return part?.org === org ? part : undefined;
  }
}
