import type { ReactNode } from 'react';
import { tally, useAnswer } from './answer.ts';

/** A number from the answer on show. */
export function Tally({ amount }: { amount: number }): ReactNode {
  return tally(useAnswer(), amount);
}
