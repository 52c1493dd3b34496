import { z } from 'zod';
import { instant, momentFields, point, position, readParameters, wholeNumberParameter } from '../../fields.ts';
import { route } from '../../route.ts';

const commit = z.object({ position: position.describe("The position of the commit's last event"), time: instant });

export const timeline = route({
  method: 'GET',
  path: '/v1/timeline',
  service: 'projector',
  tag: 'Browse',
  summary: 'Count changes along time, and find the commits around a moment',
  description:
    'It describes the log, not a state: `next` and the buckets reach past `at`, and grow with the log. Takes ViewSetup.',
  query: z.strictObject({
    from: point.optional().describe('Where the first bucket starts. Default: the first commit'),
    to: point.optional().describe('Where the last bucket ends. Default: now'),
    buckets: wholeNumberParameter(1, 1000).default(100).describe('How many equal stretches of time to count in'),
    ...readParameters,
  }),
  answer: z.object({
    from: instant,
    to: instant,
    buckets: z.array(z.object({ from: instant, commits: z.int(), events: z.int() })),
    current: commit.nullable().describe('The last commit at or before the moment'),
    previous: commit.nullable().describe('The commit before that one'),
    next: commit.nullable().describe('The first commit after the moment'),
    ...momentFields,
  }),
});
