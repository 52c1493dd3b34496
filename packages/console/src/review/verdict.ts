import type { Answer } from '@permledger/client';
import type { Tone } from '../states/notice.tsx';

/** Green is only for a log that passed every check that was asked for. */
export function headlineOf({ ok, checkpoint }: Pick<Answer<'verify'>, 'ok' | 'checkpoint'>): {
  tone: Tone;
  title: string;
} {
  if (!ok) return { tone: 'bad', title: 'The log does not verify' };
  if (checkpoint?.signatureChecked === false)
    return { tone: 'warning', title: "The checkpoint's signature was not checked" };
  return { tone: 'good', title: 'The log verifies' };
}
