import { CheckedClock } from '@permledger/event-log';
import type { Diagnosis, Subject } from './check.ts';

/** Machines that keep time by NTP differ by far less. */
const TOLERANCE_MS = 5000;

export function* checkClockAgainstCommits({ orgs }: Subject): Generator<Diagnosis> {
  const now = new Date();
  const ahead = orgs.filter(
    ({ instant }) => instant !== undefined && Date.parse(instant) > now.getTime() + TOLERANCE_MS,
  );
  if (ahead.length === 0) yield { status: 'ok', detail: `It is ${now.toISOString()}, and no commit is dated later.` };
  for (const { org, instant, position } of ahead) {
    yield {
      status: 'problem',
      detail: `It is ${now.toISOString()} here, but event ${position} of the org "${org}" is dated ${instant}.`,
      remedy:
        'Either this clock is behind, or that of a writer was ahead. Run NTP on both. `permledger verify` names the way out.',
    };
  }
}

export async function* checkClockAgainstStore({ log }: Subject): AsyncGenerator<Diagnosis> {
  const clock = new CheckedClock(log);
  await clock.compare();
  clock.now();
  if (clock.fault) yield { status: 'problem', detail: clock.fault.detail, remedy: 'Run NTP on both machines.' };
}
