// Keeps an application's copy of its users' access right, with the ledger's feed of changes.
//
//   PERMLEDGER_URL=http://127.0.0.1:8080 PERMLEDGER_TOKEN=... node examples/access-cache/cache.mjs ada@example.com
//
// A cache lags behind the ledger by the time that a change takes to arrive. Ask the ledger itself where that matters.
import { createClient } from 'permledger/client';

const client = createClient({ url: process.env.PERMLEDGER_URL, token: process.env.PERMLEDGER_TOKEN });
const usernames = process.argv.slice(2);

// Everything is loaded at one position, and the feed starts after it, so that no change is missed or applied twice.
const { position } = await client.me();
/** By the user's id, since a username can change. */
const cache = new Map();
for (const user of usernames) {
  const { id } = (await client.userAssignments({ user, at: position, limit: 1 })).user;
  const { permissions } = await client.all('access', { user: id, at: position });
  cache.set(id, new Set(permissions));
  console.log(`${user} has ${permissions.length} permissions at position ${position}`);
}

// The stream reconnects by itself, and goes on where it was. An application should deny while it is interrupted.
const onInterruption = (error) => console.error(`The cache may be stale: ${error.message}`);
for await (const { userId, username, permission, change } of client.changeStream(
  { after: position },
  { onInterruption },
)) {
  const permissions = cache.get(userId);
  if (!permissions) continue;
  if (change === 'gained') permissions.add(permission);
  else permissions.delete(permission);
  console.log(`${username} ${change} ${permission}, and now has ${permissions.size}`);
}
