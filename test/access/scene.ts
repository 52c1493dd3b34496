import { temporaryFolder } from '@permledger/event-log/testing';
import { ADA, assign, BOB, startOrg } from '@permledger/ledger/testing';
import { recordRoutes } from './record-routes.ts';
import { type Sample, samplesFor } from './samples.ts';

/** Text that only the org acme holds, and that no request repeats. */
export const SECRET = 'Known only to acme';

export async function setScene(options = {}) {
  const [org, routes] = await recordRoutes(() => startOrg({ data: temporaryFolder(), ...options }));
  const { orgId, userId: adminId } = await org.admin.read('/v1/me');
  const [ada, bob] = [await org.createToken(ADA), await org.createToken(BOB)];
  await org.admin.commit([{ type: 'UpdatePermissionSet', permissionSet: 'Sales', label: SECRET }]);
  const { position } = await org.admin.commit([assign(BOB)], { reason: SECRET });
  const [{ data }] = (await org.admin.read('/v1/history', { from: position })).events;
  const ids = { orgId, adminId, bobId: data.userId, setId: data.setId, assignmentId: data.assignmentId };
  const samples = samplesFor({ ...ids, tokenId: bob.id, position });

  /** A route with a trailing slash is the same route. */
  function sampleOf(route: string): Sample {
    const sample = samples.get(route.replace(/\/$/, ''));
    if (!sample) throw new Error(`Add a request for ${route} to test/access/samples.ts`);
    return route.endsWith('/') ? { ...sample, path: `${sample.path}/` } : sample;
  }
  const head = async () => (await org.store.head('acme')).position;
  return { org, routes, sampleOf, head, adaToken: ada.token };
}

/** Of a stream that never ends, it reads the first piece. */
export async function send(caller, route: string, { path, query, body }: Sample) {
  const content = body !== undefined && { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
  const reply = await caller.send(`${path}?${new URLSearchParams(query)}`, { method: route.split(' ')[0], ...content });
  if (!reply.headers.get('content-type')?.includes('event-stream')) {
    return { status: reply.status, text: await reply.text() };
  }
  const reader = reply.body.getReader();
  const { value } = await reader.read();
  await reader.cancel();
  return { status: reply.status, text: Buffer.from(value).toString() };
}
