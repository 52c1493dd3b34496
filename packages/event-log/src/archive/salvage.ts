import { LedgerError } from '@permledger/domain';
import type { Pages } from '../event-log.ts';
import { isBreak } from '../failures.ts';
import { sqlitePathOf } from '../open-log.ts';
import { orgName } from '../org-name.ts';
import { salvageLines } from '../sqlite/salvage.ts';

/** The org's unverified lines. Where SQLite finds the file damaged, they go on with what its pages still hold. */
export async function* withSalvage(pages: Pages, url: string, org: string): AsyncGenerator<readonly string[]> {
  let position = 0;
  try {
    for await (const page of pages) {
      position += page.length;
      yield page;
    }
  } catch (error) {
    const path = sqlitePathOf(url);
    if (!isBreak(error) || path === undefined) throw error;
    const lastRead = position;
    for (const page of salvageLines(path, orgName(org), position)) {
      position += page.length;
      yield page;
    }
    if (position === lastRead) throw error;
    const detail = `The file ${path} is damaged. Its events can be read up to position ${position}, and any later ones are lost.`;
    throw new LedgerError('CHAIN_BROKEN', detail, { position: position + 1 }, { cause: error });
  }
}
