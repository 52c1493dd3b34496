import { stepsInSlices } from '@permledger/scheduler';
import type { FastifyReply } from 'fastify';

/** Under a millisecond of `JSON.stringify`. */
const ITEMS_PER_STEP = 200;

/** Returns a short answer unchanged. A long list is serialised here in slices, so that it does not block checks. */
export async function withLongList(answer: unknown, list: string, reply: FastifyReply): Promise<unknown> {
  const { [list]: items, ...rest } = answer as Record<string, unknown>;
  if (!Array.isArray(items) || items.length <= ITEMS_PER_STEP) return answer;
  const json = await stepsInSlices(jsonOf(list, items, rest));
  reply.type('application/json; charset=utf-8');
  return json;
}

function* jsonOf(list: string, items: readonly unknown[], rest: object): Generator<void, Buffer> {
  const pieces = [Buffer.from(`{${JSON.stringify(list)}:[`)];
  for (let start = 0; start < items.length; start += ITEMS_PER_STEP) {
    const some = JSON.stringify(items.slice(start, start + ITEMS_PER_STEP)).slice(1, -1);
    pieces.push(Buffer.from(start === 0 ? some : `,${some}`));
    yield;
  }
  const members = JSON.stringify(rest).slice(1);
  pieces.push(Buffer.from(members === '}' ? ']}' : `],${members}`));
  return Buffer.concat(pieces);
}
