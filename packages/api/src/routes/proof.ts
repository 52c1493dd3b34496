import { ledgerEvent } from '@permledger/domain';
import { z } from 'zod';
import { instant, momentFields, position } from '../fields.ts';
import { route } from '../route.ts';

const common = { service: 'projector', tag: 'Proof' } as const;

const checkpointText = z.string().max(100_000).describe('A signed checkpoint, as text (c2sp.org/tlog-checkpoint)');
const verifierKey = z.string().max(1000).describe('The public key that checks its signature: NAME+ID+BASE64');

const warning = z.string().optional().describe('Set if other processes sign this log with another key, or may');

const verdict = z.object({
  ok: z.boolean(),
  position: position.describe('The chain is sound up to this event, the last of a commit'),
  instant: instant.optional().describe("That event's time"),
  hash: z.string().describe("That event's hash"),
  commits: z.int().describe('How many sound commits there are'),
  checkpoint: z
    .object({
      origin: z.string(),
      position: position.describe('The last event that it covers'),
      signatureChecked: z.boolean().describe('False if no key was known'),
    })
    .optional(),
  fault: z
    .object({
      kind: z.enum(['broken', 'truncated', 'rewritten', 'signature', 'not-included']),
      position: position.optional().describe('The first bad position, where one can be named'),
      detail: z.string(),
    })
    .optional()
    .describe('Why it does not verify'),
  warning: z.string().optional().describe('Names the first commit that is dated ahead, and what to do about it'),
});

export const verify = route({
  ...common,
  method: 'GET',
  path: '/v1/verify',
  summary: 'Verify the hash chain',
  description:
    'Reads the whole log from the store. Damage found takes the org out of service on this projector, which from ' +
    'then on answers every request for it, this one too, with 503 CHAIN_BROKEN. Takes ViewSetup.',
  answer: verdict,
});

export const verifyCheckpoint = route({
  ...common,
  method: 'POST',
  path: '/v1/verify',
  summary: 'Verify the log against an earlier checkpoint',
  description: "Also catches a truncated or re-hashed log. The key defaults to the server's own. Takes ViewSetup.",
  body: z.strictObject({ checkpoint: checkpointText, verifierKey: verifierKey.optional() }),
  answer: verdict,
});

export const checkpoint = route({
  ...common,
  method: 'POST',
  path: '/v1/checkpoint',
  summary: 'Sign a checkpoint of the log',
  description: 'Refuses a log that is broken, or that does not extend the checkpoint signed before. Takes ViewSetup.',
  answer: z.object({ checkpoint: checkpointText, verifierKey, warning, ...momentFields }),
});

export const proof = route({
  ...common,
  method: 'POST',
  path: '/v1/proof',
  summary: 'Prove that an event is in the log',
  description: "Takes ViewSetup, and ManageUsers too for an event that holds a token's hash.",
  body: z.strictObject({
    position: position.min(1).describe('The event to prove'),
    checkpoint: checkpointText.optional().describe('The checkpoint to prove it against. Default: a new one'),
  }),
  answer: z.object({
    proof: z.string().describe('The event, its path and the checkpoint, as text (c2sp.org/tlog-proof)'),
    position,
    verifierKey: verifierKey.optional().describe('Given with a new checkpoint'),
    warning,
  }),
});

export const exportLog = route({
  ...common,
  method: 'GET',
  path: '/v1/export',
  summary: 'Export the log',
  description:
    'JSON Lines: each event byte for byte as stored, verified on the way. A failure ends the stream with a problem ' +
    'document. It holds the hashes of tokens, so it takes ViewSetup and ManageUsers.',
  answer: ledgerEvent,
  stream: 'lines',
});
