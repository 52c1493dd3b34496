import { setTimeout as sleep } from 'node:timers/promises';

const WORK_MS = 3;
const PROBE_MS = 2;
/** A thread that is busier than this has nothing to spare. */
const QUIET = 0.25;
/** However busy the thread is, the work goes on after this long, and so gets about a fortieth of it. */
const LONGEST_PAUSE_MS = 120;

let resumedAt = 0;
let pauses: Promise<void> = Promise.resolve();
let waiting = 0;

/**
 * Work that nobody waits for awaits this between its steps. It then runs freely while the thread is quiet, and hardly at
 * all while requests keep it busy. All such work shares one allowance.
 */
export async function spareTime(): Promise<void> {
  if (waiting === 0 && performance.now() - resumedAt < WORK_MS) return;
  waiting++;
  await (pauses = pauses.then(pause));
  waiting--;
}

async function pause(): Promise<void> {
  const start = performance.eventLoopUtilization();
  for (let ms = PROBE_MS, paused = 0; paused < LONGEST_PAUSE_MS; ms = Math.min(4 * ms, LONGEST_PAUSE_MS - paused)) {
    await sleep(ms);
    const { idle, active, utilization } = performance.eventLoopUtilization(start);
    if (utilization < QUIET) break;
    paused = Math.max(idle + active, paused + ms);
  }
  resumedAt = performance.now();
}
