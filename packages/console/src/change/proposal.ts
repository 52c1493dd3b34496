import { type Answer, type Client, type Input, RequestError } from '@permledger/client';

export interface Proposal {
  readonly reason: string;
  readonly commands: Input<'commands'>['commands'];
}

export type Preview = Answer<'commands'>;
export type Outcome = { readonly committed: Answer<'commands'> } | { readonly changed: Preview };

const GUARDED_TRIES = 3;

export function preview(client: Pick<Client, 'commands'>, proposal: Proposal): Promise<Preview> {
  return client.commands({ ...proposal, dryRun: true });
}

/**
 * Commits what was previewed. If other commits have since changed what it would do, nothing is written and the new
 * preview comes back. A ledger too busy ever to stand still gets the change straight after a preview that agreed.
 */
export async function confirm(client: Pick<Client, 'commands'>, proposal: Proposal, seen: Preview): Promise<Outcome> {
  let { position } = seen;
  for (let tries = 0; tries < GUARDED_TRIES; tries++) {
    try {
      return { committed: await client.commands({ ...proposal, expectedPosition: position }) };
    } catch (error) {
      if (!(error instanceof RequestError) || error.code !== 'POSITION_CONFLICT') throw error;
    }
    const fresh = await preview(client, proposal);
    if (effectOf(fresh) !== effectOf(seen)) return { changed: fresh };
    position = fresh.position;
  }
  return { committed: await client.commands(proposal) };
}

function effectOf({ changes = [] }: Preview): string {
  return JSON.stringify(changes.map(({ username, permission, change }) => [username, permission, change]));
}
