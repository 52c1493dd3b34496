import { feedChange, type FeedChange } from '@permledger/domain/audit';
import { z } from 'zod';
import type { OutgoingMessage } from '../broker.ts';
import { STRUCTURED_JSON } from './cloud-event.ts';
import { eventAttributes } from './event.ts';

const cause = feedChange.shape.cause.omit({ sentence: true });

export const accessChanged = eventAttributes.extend({
  id: z
    .string()
    .describe("The hash of the commit's last event, and the user's id. Drop any message whose id you have seen"),
  type: z.literal('permledger.AccessChanged'),
  subject: z.string().describe("The user's id"),
  position: z.int().positive().describe("The commit's last event"),
  abridged: z.literal(true).optional().describe('`data` was left out for its size. Read it from /v1/changes'),
  data: z
    .object({ username: z.string(), gained: z.array(z.string()), lost: z.array(z.string()), causes: z.array(cause) })
    .optional(),
});

/** All that one commit changed for one user, as a structured CloudEvent. */
export function accessChangedMessage(
  org: string,
  hash: string,
  changes: readonly [FeedChange, ...FeedChange[]],
): OutgoingMessage {
  const [{ position, userId, username, time }] = changes;
  const permissions = (wanted: FeedChange['change']): string[] =>
    changes.filter(({ change }) => change === wanted).map(({ permission }) => permission);
  const causes = new Map(
    changes.map(({ cause: { sentence: _sentence, ...each } }) => [`${each.position} ${each.kind}`, each]),
  );
  const cloudEvent = (data: z.infer<typeof accessChanged>['data']): string =>
    JSON.stringify({
      specversion: '1.0',
      id: `${hash}:${userId}`,
      source: `/permledger/${org}`,
      type: 'permledger.AccessChanged',
      subject: userId,
      time,
      datacontenttype: 'application/json',
      position,
      abridged: data ? undefined : true,
      data,
    } satisfies z.infer<typeof accessChanged>);
  const value = cloudEvent({
    username,
    gained: permissions('gained'),
    lost: permissions('lost'),
    causes: [...causes.values()],
  });
  return {
    key: userId,
    partition: 0,
    headers: { 'content-type': STRUCTURED_JSON },
    value,
    abridged: () => cloudEvent(undefined),
  };
}
