import { ledgerEvent, messageOf, validate } from '@permledger/domain';
import { OrgAggregate } from '@permledger/domain/commits';
import type { Commit } from '../chain/commit.ts';
import { walk, type Watching } from '../chain/walk.ts';
import type { Pages } from '../event-log.ts';
import { brokenAt } from '../failures.ts';
import { type Verdict, verifyHistory, type VerifyOptions } from '../proof/verify.ts';
import { readExport } from './saved-text.ts';

const LINES_PER_PAGE = 256;

/** Yields only whole, verified commits, so the output that precedes a fault is itself a valid history. */
export async function* verifiedLines(pages: Pages, watching: Watching = {}): AsyncGenerator<string[]> {
  for await (const commits of walk(pages, watching)) {
    let page: string[] = [];
    for (const { lines } of commits) {
      for (const line of lines) {
        if (page.push(line) < LINES_PER_PAGE) continue;
        yield page;
        page = [];
      }
    }
    if (page.length > 0) yield page;
  }
}

/** A valid hash chain is easy to forge, so an export's events must also pass their schemas and apply in order. */
export async function verifyExport(
  path: string,
  options: Omit<VerifyOptions, 'inspect'> = {},
): Promise<Verdict & { createdAs: string | undefined }> {
  const aggregate = new OrgAggregate();
  let createdAs: string | undefined;
  const inspect = ({ events }: Commit): void => {
    for (const event of events) {
      try {
        validate(ledgerEvent, event);
        if ((event.type === 'OrgCreated') !== (event.position === 1))
          throw new Error('OrgCreated comes first, and once');
        aggregate.evolve(event);
        if (event.type === 'OrgCreated') createdAs = event.data.name;
      } catch (error) {
        throw brokenAt(event.position, `no ledger could have written this event (${messageOf(error)})`);
      }
    }
  };
  const verdict = await verifyHistory(readExport(path), { ...options, inspect });
  return { ...verdict, createdAs };
}
