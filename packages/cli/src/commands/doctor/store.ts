import { existsSync, statfsSync, statSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { LedgerError } from '@permledger/domain';
import { GuardedLog } from '@permledger/event-log';
import { count } from '../../frame/text.ts';
import type { Diagnosis, Subject } from './check.ts';

const MIB = 2 ** 20;
const LOW_MIB = 1024;

export function* checkOrgs({ log, orgs }: Subject): Generator<Diagnosis> {
  const events = orgs.reduce((sum, { position = 0 }) => sum + position, 0);
  yield {
    status: 'ok',
    detail: `${log.location} answers, and holds ${count(orgs.length, 'org')} with ${count(events, 'event')}.`,
  };
  for (const { org, fault } of orgs) {
    if (fault) yield { status: 'problem', detail: `The org "${org}": ${fault.detail}`, remedy: fault.remedy };
  }
}

/** Only for a data folder that has seen the log before. */
export async function* checkRollbacks({ settings: { data }, log, orgs }: Subject): AsyncGenerator<Diagnosis> {
  if (!existsSync(data)) return;
  const guarded = new GuardedLog(log, { dataFolder: data });
  for (const { org } of orgs.filter(({ fault }) => !fault)) {
    const error = await guarded.head(org).catch((failure: unknown) => failure);
    if (error instanceof LedgerError) yield { status: 'problem', detail: error.message, remedy: error.remedy };
  }
}

/** Only for a log that is a file on this machine. */
export function* checkLogFile({ log: { location } }: Subject): Generator<Diagnosis> {
  if (!isAbsolute(location) || !existsSync(location)) return;
  const { bavail, bsize } = statfsSync(location);
  const freeMib = Math.floor((bavail * bsize) / MIB);
  const detail = `Its disk has ${freeMib.toLocaleString('en-US')} MiB free.`;
  if (freeMib >= LOW_MIB) yield { status: 'ok', detail };
  else
    yield {
      status: freeMib === 0 ? 'problem' : 'warning',
      detail,
      remedy: 'Free some space: a full disk refuses every write.',
    };

  if (process.platform !== 'win32' && (statSync(location).mode & 0o007) !== 0) {
    yield {
      status: 'warning',
      detail: `Every user of this machine may use ${location}.`,
      remedy: 'Run chmod 600 on it.',
    };
  }
}
