import { RequestError } from '@permledger/client';
import { describe, expect, it } from 'vitest';
import { confirm } from './proposal.ts';

const proposal = { reason: 'Joins', commands: [] };
const seen = { position: 7, changes: [] };
const failure = (status, code) => new RequestError({ status, code, detail: code });
const lost = failure(0, 'SERVER_UNREACHABLE');
const conflict = failure(409, 'POSITION_CONFLICT');

/** A client that gives these answers in turn, and throws those that are errors. */
function answering(...answers) {
  const sent = [];
  const commands = async (request) => {
    sent.push(request);
    const answer = answers.shift();
    if (answer instanceof Error) throw answer;
    return answer;
  };
  return { commands, sent };
}

describe('confirming a change', () => {
  it.each([lost, failure(503, 'STORE_UNAVAILABLE'), failure(502, 'UNEXPECTED_ANSWER')])(
    'does not know the outcome after $code, and sends the very same request again',
    async (error) => {
      const client = answering(error, { position: 8 });
      const first = await confirm(client, proposal, seen);
      expect(first.kind).toBe('unknown');
      expect(await confirm(client, proposal, seen, first.attempt)).toEqual({ kind: 'committed', position: 8 });
      expect(client.sent[1]).toEqual(client.sent[0]);
      expect(client.sent[0]).toMatchObject({ id: expect.any(String), expectedPosition: 7 });
    },
  );

  it('still does not know when the second try is turned away at the door', async () => {
    const client = answering(lost, failure(403, 'FORBIDDEN'));
    const { attempt } = await confirm(client, proposal, seen);
    expect(await confirm(client, proposal, seen, attempt)).toMatchObject({ kind: 'unknown', attempt });
  });

  it('throws a refusal of the first try, since nothing was written', async () => {
    await expect(confirm(answering(failure(403, 'FORBIDDEN')), proposal, seen)).rejects.toThrow('FORBIDDEN');
  });

  it('drops its guard only after three previews that agreed', async () => {
    const agreeing = (position) => [conflict, { position, changes: [] }];
    const client = answering(...agreeing(8), ...agreeing(9), ...agreeing(10), { position: 12 });
    expect(await confirm(client, proposal, seen)).toEqual({ kind: 'committed', position: 12 });
    expect(client.sent.filter(({ id }) => id).map(({ expectedPosition }) => expectedPosition)).toEqual([
      7,
      8,
      9,
      undefined,
    ]);
  });
});
