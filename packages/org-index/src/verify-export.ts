import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LedgerError, type LedgerEvent, ledgerEvent, messageOf, type Position, validate } from '@permledger/domain';
import {
  brokenAt,
  type Commit,
  readExport,
  type Verdict,
  verifyHistory,
  type VerifyOptions,
} from '@permledger/event-log';
import { remove } from './files/folder.ts';
import type { OrgModel } from './model/org-model.ts';
import { OrgIndex, type OrgIndexOptions } from './org-index.ts';

/**
 * A valid hash chain is easy to forge, so an export's events must also pass their schemas and apply in order. The past
 * goes into a temporary index meanwhile, so that an export of any length takes bounded memory.
 */
export async function verifyExport(
  path: string,
  { settings, ...options }: Omit<VerifyOptions, 'inspect'> & Pick<OrgIndexOptions, 'settings'> = {},
): Promise<Verdict & { createdAs: string | undefined }> {
  const folder = join(tmpdir(), `permledger-${randomUUID()}`);
  const index = new OrgIndex({ folder, settings });
  let createdAs: string | undefined;
  try {
    const verdict = await index.withScratchModel('export', (model) => {
      const inspect = (commit: Commit): Promise<void> => {
        for (const event of commit.events) {
          requireWellFormed(event);
          if (event.type === 'OrgCreated') createdAs = event.data.name;
        }
        return apply(model, commit);
      };
      return verifyHistory(readExport(path), { ...options, inspect });
    });
    return { ...verdict, createdAs };
  } finally {
    await index.close();
    remove(folder);
  }
}

function requireWellFormed(event: LedgerEvent): void {
  try {
    validate(ledgerEvent, event);
    if ((event.type === 'OrgCreated') !== (event.position === 1)) throw new Error('OrgCreated comes first, and once');
  } catch (error) {
    throw forged(event.position, error);
  }
}

async function apply(model: OrgModel, commit: Commit): Promise<void> {
  try {
    await model.apply(commit);
  } catch (error) {
    // A fault of the temporary index says nothing about the export.
    throw error instanceof LedgerError && error.code === 'NOT_READY' ? error : forged(model.state.position, error);
  }
}

function forged(position: Position, cause: unknown): LedgerError {
  return brokenAt(position, `no ledger could have written this event (${messageOf(cause)})`);
}
