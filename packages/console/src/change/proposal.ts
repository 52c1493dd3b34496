import { type Answer, type Client, type Input, newRequestId, RequestError } from '@permledger/client';

export interface Proposal {
  readonly reason: string;
  readonly commands: Input<'commands'>['commands'];
}

export type Preview = Answer<'commands'>;

/** One request to commit. Sent again unchanged, it takes effect at most once. */
export interface Attempt {
  readonly id: string;
  readonly expectedPosition: number | undefined;
}

export type Outcome =
  | { readonly kind: 'committed'; readonly position: number }
  | { readonly kind: 'changed'; readonly preview: Preview }
  /** It may have been written. Only sending the same attempt again can tell. */
  | { readonly kind: 'unknown'; readonly attempt: Attempt; readonly error: unknown };

type Writer = Pick<Client, 'commands'>;

const GUARDED_TRIES = 3;
/** The client must not resend by itself: a refusal of its second try would hide that the first may have been written. */
const SEND_ONCE = { retries: 0, timeoutMs: 30_000 };
/** Refusals that may come before the server has looked the request's id up. */
const UNINFORMED_STATUSES = new Set([401, 403, 408, 429]);

export function preview(client: Writer, proposal: Proposal): Promise<Preview> {
  return client.commands({ ...proposal, dryRun: true });
}

/**
 * Commits what was previewed. If other commits have since changed what it would do, nothing is written and the new
 * preview comes back. A ledger too busy ever to stand still gets the change straight after a preview that agreed.
 * `unsettled` is an earlier attempt whose outcome is unknown. An error is thrown only when nothing was written.
 */
export async function confirm(
  client: Writer,
  proposal: Proposal,
  seen: Preview,
  unsettled?: Attempt,
): Promise<Outcome> {
  let attempt = unsettled ?? { id: newRequestId(), expectedPosition: seen.position };
  for (let tries = 1; ; tries++) {
    try {
      const { position } = await client.commands({ ...proposal, ...attempt }, SEND_ONCE);
      return { kind: 'committed', position };
    } catch (error) {
      if (!isRefusal(error) || (attempt === unsettled && UNINFORMED_STATUSES.has(error.status))) {
        return { kind: 'unknown', attempt, error };
      }
      if (error.code !== 'POSITION_CONFLICT') throw error;
    }
    const fresh = await preview(client, proposal);
    if (effectOf(fresh) !== effectOf(seen)) return { kind: 'changed', preview: fresh };
    attempt = { id: newRequestId(), expectedPosition: tries < GUARDED_TRIES ? fresh.position : undefined };
  }
}

/** The ledger itself answered that it did not take this request. */
function isRefusal(error: unknown): error is RequestError {
  return (
    error instanceof RequestError && error.code !== 'UNEXPECTED_ANSWER' && error.status >= 400 && error.status < 500
  );
}

function effectOf({ changes = [], violations = [] }: Preview): string {
  const changed = changes.map(({ username, permission, change }) => [username, permission, change]);
  return JSON.stringify([changed, violations.map(({ policy }) => policy)]);
}
