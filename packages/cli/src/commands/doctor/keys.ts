import { LedgerError } from '@permledger/domain';
import { fingerprintOf, KeyFolder, keysIn, missingKey, otherKey } from '@permledger/event-log';
import { count } from '../../frame/text.ts';
import type { Diagnosis, Subject } from './check.ts';

export async function* checkSigningKey({ log, settings }: Subject): AsyncGenerator<Diagnosis> {
  const folder = new KeyFolder(keysIn(settings.data));
  const key = await folder.readKey();
  const current = (await log.signingKeys()).at(-1);
  if (current === undefined) {
    const detail = key ? `The store has not noted the key in ${folder.keyFile} yet.` : 'There is no signing key yet.';
    yield { status: 'warning', detail, remedy: 'Run `permledger init`.' };
  } else if (!key) {
    // A command service signs nothing, and so needs no key.
    const { message, remedy } = missingKey(current, folder);
    yield { status: 'warning', detail: `${message} This data folder cannot sign.`, remedy };
  } else if (fingerprintOf(key) === current) {
    yield { status: 'ok', detail: `${folder.keyFile} is the log's key, ${current}.` };
  } else {
    yield {
      status: 'problem',
      detail: 'This data folder signs with another key than the log does.',
      remedy: otherKey(current, key, folder),
    };
  }
}

/** Compares lengths only. `verify --checkpoint` compares the events. */
export async function* checkLastCheckpoints({ orgs, settings }: Subject): AsyncGenerator<Diagnosis> {
  const folder = new KeyFolder(keysIn(settings.data));
  let unsigned = 0;
  let covered = 0;
  for (const { org, position } of orgs) {
    if (position === undefined) continue;
    const size = (await folder.lastCheckpoint(org))?.size ?? 0;
    covered += Math.min(size, position);
    unsigned += Math.max(0, position - size);
    if (size <= position) continue;
    const detail = `The org "${org}" has ${count(position, 'event')}, but ${folder.checkpointFile(org)} covers ${size}.`;
    yield { status: 'problem', detail, remedy: new LedgerError('CHECKPOINT_CONFLICT', detail).remedy };
  }
  if (covered > 0) {
    yield {
      status: 'ok',
      detail: `The last checkpoints here cover ${count(covered, 'event')}, and leave ${unsigned.toLocaleString('en-US')} unsigned.`,
    };
  }
}
