import { LedgerError } from '@permledger/domain';
import type { Caller, Outcome } from './operation.ts';
import { isRefusal } from './refusal.ts';

/** How one write ended. `failed` means that it could not be decided or stored, and should be sent again. */
export interface WriteReport {
  readonly channel: 'http' | 'kafka';
  readonly outcome: 'applied' | 'unchanged' | 'replayed' | 'previewed' | 'refused' | 'failed';
  /** The error's code, or empty. */
  readonly code: string;
  readonly seconds: number;
}

export function reportWhenDone(
  write: Promise<Outcome<unknown>>,
  { kind }: Caller,
  isDryRun: boolean,
  report: (report: WriteReport) => void,
): void {
  const start = performance.now();
  const done = (outcome: WriteReport['outcome'], code = ''): void =>
    report({
      channel: kind === 'kafka' ? 'kafka' : 'http',
      outcome,
      code,
      seconds: (performance.now() - start) / 1000,
    });
  write.then(
    ({ replayed, commit }) => {
      if (isDryRun) done('previewed');
      else if (replayed) done('replayed');
      else done(commit === undefined ? 'unchanged' : 'applied');
    },
    (error: unknown) =>
      done(isRefusal(error) ? 'refused' : 'failed', error instanceof LedgerError ? error.code : 'INTERNAL'),
  );
}
