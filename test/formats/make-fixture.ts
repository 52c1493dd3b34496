// Writes the fixture of the present format: npx tsx test/formats/make-fixture.ts NAME
// It runs once for each format. What it wrote is then that release's data, and is never made again.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DAY, formatInstant } from '@permledger/domain';
import { BackfillCompleted, ImportedRightsWithheld, RollbackAccepted } from '@permledger/domain/commits';
import { logUrlIn } from '@permledger/event-log';
import { buildLedgerApp } from '@permledger/ledger/app';
import { z } from 'zod';
import { questions } from './questions.ts';
import { BEN, COMMITS, IMPORTS, RECORDED_FROM, REFUSED, syncAt, ZOE } from './story.ts';

const ORG = 'default';
/** A later release may word these otherwise or make them afresh, and a retry does not create the org again. */
const NOT_PROMISED = new Set(['sentence', 'notes', 'detail', 'message', 'warnings', 'cursor', 'orgCreated']);

const folder = join(
  import.meta.dirname,
  'fixtures',
  z.string('Give the name of the new fixture, such as 2.').parse(process.argv[2]),
);
if (existsSync(folder)) throw new Error(`${folder} exists, and a fixture is never made again. Name a new one.`);

let now = Date.parse(RECORDED_FROM);
const data = join(folder, 'data');
const ledger = await buildLedgerApp({ log: logUrlIn(data), data, clock: () => now });
const fetch = ledger.localFetch(ORG);

async function call(path: string, body?: object): Promise<Record<string, unknown>> {
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  const reply = await fetch(`http://localhost${path}`, body && post);
  const text = await reply.text();
  if (!reply.ok) throw new Error(`${path}: ${text}`);
  return JSON.parse(text, (key, value) => (NOT_PROMISED.has(key) ? undefined : value));
}

const writes: object[] = [];
async function write(path: string, body: { id?: string | undefined }): Promise<void> {
  const answer = await call(path, body);
  if (body.id !== undefined) writes.push({ path, body, answer: { ...answer, replayed: true } });
}

for (const request of IMPORTS) await write('/v1/imports', request);
for (const [index, commands] of COMMITS.entries()) {
  now += DAY;
  const request = { id: `request-${index + 1}`, reason: `Step ${index + 1} ✓`, onBehalfOf: 'Service desk', commands };
  await write('/v1/commands', request);
}
const refusal = await ledger.commands
  ?.execute({ kind: 'kafka', org: ORG }, { ...REFUSED, commands: [...REFUSED.commands] }, { recordRefusal: true })
  .catch(({ code }: { code: string }) => code);
writes.push({ path: '/v1/commands', body: REFUSED, answer: { code: refusal } });

now += DAY;
let synced: unknown;
for (const [path, body] of syncAt(formatInstant(now))) synced = (await call(path, body)).position;
await call('/v1/revert', { commit: synced });
const link = { type: 'LinkIdentity', user: BEN, issuer: 'https://login.example.com', subject: 'auth0|1816' };
const [identity] = (await call('/v1/commands', { commands: [link] })).results as { id: string }[];
await call('/v1/commands', { commands: [{ type: 'UnlinkIdentity', identity: identity?.id }] });
await call('/v1/tokens', { user: ZOE, readOnly: true, expiresAt: '2024-07-01' });
// No route records these here: the first takes a lost log, and the others an org that a sync created.
await ledger.commands?.submit(
  { kind: 'local', org: ORG },
  {
    decide(draft) {
      draft.record(RollbackAccepted, {});
      draft.record(ImportedRightsWithheld, {});
      draft.record(BackfillCompleted, {});
    },
  },
);

const { token } = await call('/v1/tokens', { label: 'Fixture' });
const revoked = await call('/v1/tokens', { user: BEN });
const { position } = await call('/v1/commands', { commands: [{ type: 'RevokeToken', token: revoked.id }] });

const reads: object[] = [];
for (const path of questions(String(position))) reads.push({ path, answer: await call(path) });
const { checkpoint, verifierKey } = await call('/v1/checkpoint', {});
const verdict = await call('/v1/verify');
writeFileSync(join(folder, 'export.jsonl'), await (await fetch('http://localhost/v1/export')).text());
await ledger.close();

const writeLines = (name: string, values: object[]): void =>
  writeFileSync(join(folder, name), values.map((value) => `${JSON.stringify(value)}\n`).join(''));
writeLines('reads.jsonl', reads);
writeLines('retries.jsonl', writes);
const facts = { token, revokedToken: revoked.token, checkpoint, verifierKey, verdict };
writeFileSync(join(folder, 'facts.json'), `${JSON.stringify(facts, undefined, 2)}\n`);
