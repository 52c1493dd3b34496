import Fastify from 'fastify';
import { expect, test } from 'vitest';
import { withLongList } from './long-lists.ts';

test.each([0, 200, 201, 400, 1001])('a list of %i items arrives as the same JSON', async (length) => {
  const rows = Array.from({ length }, (_, index) => ({ name: `Zoë "${index}"`, none: undefined }));
  for (const answer of [{ rows }, { rows, cursor: undefined }, { position: 7, rows, cursor: 'next' }]) {
    const app = Fastify().get('/', (_, reply) => withLongList(answer, 'rows', reply));
    const response = await app.inject('/');
    expect(response.headers['content-type']).toBe('application/json; charset=utf-8');
    expect(response.json()).toStrictEqual(JSON.parse(JSON.stringify(answer)));
  }
});
