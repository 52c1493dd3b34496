import { RequestError } from '@permledger/client';

const NOT_FOUND = 404;
const FIRST_SERVER_ERROR = 500;

export function isNotFound(error: unknown): error is RequestError {
  return error instanceof RequestError && error.status === NOT_FOUND;
}

/** Nothing came from the server, or a proxy answered that nothing did. */
export function isUnreachable(error: unknown): boolean {
  if (!(error instanceof RequestError)) return false;
  return (
    error.code === 'SERVER_UNREACHABLE' || (error.code === 'UNEXPECTED_ANSWER' && error.status >= FIRST_SERVER_ERROR)
  );
}

/** The client's own remedy for this names a flag of the CLI, which is of no use in a browser. */
export const UNREACHABLE = 'No answer came from the server. Check your network, and that the server is running.';

/** What went wrong, and what to do about it. */
export function messageOf(error: unknown): string {
  if (isUnreachable(error)) return UNREACHABLE;
  if (error instanceof RequestError) return `${error.message} ${error.remedy}`;
  return error instanceof Error ? error.message : String(error);
}
