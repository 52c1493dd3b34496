import type { CallOptions, Client, Input } from '@permledger/client';

/** The instant at which a period starts, whether `from` is a position, a date or an instant. Default: the first commit. */
export async function periodStart(
  client: Client,
  period: Pick<Input<'timeline'>, 'from' | 'to'>,
  options: CallOptions,
): Promise<{ instant: string }> {
  return { instant: (await client.timeline({ ...period, buckets: 1 }, options)).from };
}
