import { createClient } from '@permledger/client';
import { DAY } from '@permledger/domain';
import { readEvents } from '@permledger/event-log';
import { buildLedgerApp, osUser } from '@permledger/ledger/app';
import { calendarOf, sampleHistory } from './history.ts';
import { FOUNDED_DAYS_AGO, QUESTIONS } from './story.ts';

const ORG = 'sample';

export interface Sample {
  readonly org: string;
  /** A new token for the administrator. */
  readonly token: string;
  /** Two CLI command lines and a route, whose answers show what the ledger is for. */
  readonly questions: { readonly explain: string; readonly whoCan: string; readonly checkPath: string };
}

/** Puts the sample org into a log, whole or not at all, unless it is there already. */
export async function prepareSample(logUrl: string): Promise<Sample> {
  const ledger = await buildLedgerApp({ log: logUrl });
  try {
    const { log } = ledger;
    // A conflict means that another process has just stored the sample, so it can be ignored.
    if ((await log.head(ORG)).position === 0) await log.append(ORG, 0, sampleHistory(ORG, Date.now()));
    const client = createClient({ url: 'http://localhost', fetch: ledger.localFetch(ORG, osUser()) });
    const { token } = await client.createToken({ label: 'Demo', reason: 'For trying the sample' });

    const [founding] = await readEvents(log, ORG, [1]);
    const on = calendarOf(Date.parse(founding?.time ?? '') + FOUNDED_DAYS_AGO * DAY);
    const day = (daysAgo: number): string => on(daysAgo, '00:00').slice(0, 10);
    const { pastEdit, briefGrant } = QUESTIONS;
    const questions = {
      explain: `explain ${pastEdit.user} ${pastEdit.permission} --at ${day(pastEdit.daysAgo)}`,
      whoCan: `who-can ${briefGrant.permission} --from ${day(briefGrant.fromDaysAgo)}`,
      checkPath: `/v1/check?user=${pastEdit.user}&permission=${pastEdit.permission}&at=${day(pastEdit.daysAgo)}`,
    };
    return { org: ORG, token, questions };
  } finally {
    await ledger.close();
  }
}
