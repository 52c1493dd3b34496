import { readdirSync, readFileSync } from 'node:fs';

/** One line of the report. Without a target, it is there for scale. */
export interface Figure {
  readonly what: string;
  readonly unit: string;
  readonly ours: number;
  readonly baseline?: readonly [name: string, value: number];
  /** For ours divided by the baseline; without a baseline, for ours itself. */
  readonly atLeast?: number;
  readonly atMost?: number;
  /** The same figure of the build that `--against` names. */
  readonly earlier?: number | undefined;
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? NaN;
}

function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

/** Runs the contenders in turn, round after round, so that a slow spell of the machine hits them alike. Gives medians. */
export async function inTurns<Name extends string>(
  rounds: number,
  contenders: Record<Name, () => number | Promise<number>>,
  { warmUp = true }: { warmUp?: boolean } = {},
): Promise<Record<Name, number>> {
  const entries = Object.entries(contenders) as [Name, () => number | Promise<number>][];
  const values = entries.map((): number[] => []);
  for (let round = warmUp ? -1 : 0; round < rounds; round++) {
    for (const [index, [, run]] of entries.entries()) {
      const value = await run();
      if (round >= 0) values[index]?.push(value);
    }
  }
  return Object.fromEntries(entries.map(([name], index) => [name, median(values[index] ?? [])])) as Record<
    Name,
    number
  >;
}

export async function millisecondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** A process's time on the processors so far, which other work on the machine changes little. Outside Linux, the clock's. */
export function processorMs(pid: number | undefined, threads: 'all' | 'main' = 'all'): number {
  if (process.platform !== 'linux') return performance.now();
  const ids = threads === 'all' ? readdirSync(`/proc/${pid}/task`) : [pid];
  return ids.reduce<number>(
    (sum, id) => sum + parseInt(readFileSync(`/proc/${pid}/task/${id}/schedstat`, 'utf8')) / 1e6,
    0,
  );
}
