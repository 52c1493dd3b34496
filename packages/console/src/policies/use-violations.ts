import { LIMITS } from '@permledger/api';
import type { Answer } from '@permledger/client';
import type { UseQueryResult } from '@tanstack/react-query';
import { useAtMoment } from '../ledger/use-read.ts';
import type { Stamp } from '../states/answer.ts';
import { periodStart } from '../time/period-start.ts';

export const NO_POLICIES = 'There are no policies. "permledger policy starter" prints some to start from.';

export type Violations = Answer<'violations'> & Pick<Stamp, 'from'> & { readonly hasPolicies: boolean };

interface Question {
  readonly excused: boolean;
  /** A period that ends at the time control's moment. Without `from`, it starts at the beginning. */
  readonly period?: { readonly from: string | undefined } | undefined;
  /** Use the policies of the time control's moment, and not today's. */
  readonly policiesThen?: boolean;
}

export function useViolations(question: Question): UseQueryResult<Violations> {
  const { excused, period, policiesThen } = question;
  return useAtMoment(['violations', question], async (client, at, options) => {
    const extent = period ? { from: period.from ?? 0, to: at } : { at };
    const input = { ...extent, excused, policiesAt: policiesThen ? at : undefined, limit: LIMITS.pageSize };
    const answer = await client.all('violations', input, options);
    // "No violations" would be false comfort in an org that has nothing to violate.
    const hasPolicies =
      answer.violations.length > 0 ||
      (await client.policies({ at: answer.policiesAt, limit: 1 }, options)).policies.length > 0;
    return { ...answer, hasPolicies, from: period && (await periodStart(client, { ...period, to: at }, options)) };
  });
}
