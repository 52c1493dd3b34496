import { catchUp, EMPTY_TIP, logUrlIn, openLog } from '@permledger/event-log';
import type { Server } from '../support/index.ts';

/** One commit of three events, so that a commit stored in part would show. */
export function requestFor(n: number) {
  const [user, permissionSet] = [`u${n}@example.com`, `S${n}`];
  return {
    id: `request-${n}`,
    commands: [
      { type: 'CreateUser', username: user },
      { type: 'CreatePermissionSet', name: permissionSet },
      { type: 'AssignPermissionSet', user, permissionSet },
    ],
  };
}

export async function send(server: Server, n: number) {
  const response = await server.fetch('/v1/commands', { json: requestFor(n) });
  return { status: response.status, headers: response.headers, body: await response.json() };
}

/** Runs `step` over and over in several clients at once, each until it answers false. */
export async function inClients(count: number, step: () => Promise<boolean>): Promise<void> {
  await Promise.all(
    Array.from({ length: count }, async () => {
      while (await step());
    }),
  );
}

/** Each stored request id with the last position of its commit, in log order, from a chain that verifies. */
export async function storedRequests(data: string): Promise<[id: string, position: number][]> {
  const log = await openLog(logUrlIn(data));
  const stored: [string, number][] = [];
  try {
    await catchUp(log, 'default', EMPTY_TIP, ({ events: [first] }) => {
      if (first?.request) stored.push([first.request.id, first.commitEnd]);
    });
  } finally {
    await log.close();
  }
  return stored;
}
