import type { Problem } from '@permledger/api';
import { type ProblemCode, PROBLEMS, type SalesforceErrorCode } from '@permledger/domain';

/** The codes of this release. A newer server may send others. */
export type ErrorCode = ProblemCode | SalesforceErrorCode | 'UNEXPECTED_ANSWER';

/** A request that failed: the server's problem document, or one made here when no such answer came. */
export class RequestError extends Error {
  override readonly name = 'RequestError';
  /** Stable: programs may rely on it. */
  readonly code: ErrorCode;
  /** The HTTP status, or 0 when no answer came. */
  readonly status: number;
  readonly remedy: string;
  readonly problem: Problem;
  /** For a write: send it again with this id, and it takes effect at most once. */
  requestId: string | undefined;

  constructor(problem: Problem, options?: ErrorOptions) {
    super(problem.detail, options);
    this.code = problem.code as ErrorCode;
    this.status = problem.status;
    this.remedy = problem.remedy;
    this.problem = problem;
  }
}

function clientProblem(code: string, status: number, title: string, detail: string, remedy: string): Problem {
  return { type: 'about:blank', code, status, title, detail, remedy };
}

function rootCause(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.cause !== undefined) return rootCause(error.cause);
  return error.message || ('code' in error ? String(error.code) : error.name);
}

export function noAnswer(server: string, cause: unknown): RequestError {
  const [title, remedy] = PROBLEMS.SERVER_UNREACHABLE;
  const detail = `No answer came from ${server}: ${rootCause(cause)}.`;
  return new RequestError(clientProblem('SERVER_UNREACHABLE', 0, title, detail, remedy), { cause });
}

export function unexpectedAnswer(server: string, status: number, what: string): RequestError {
  const remedy = "Check that the URL is a permledger server's, with the right scheme, port and path.";
  return new RequestError(
    clientProblem('UNEXPECTED_ANSWER', status, 'Unexpected answer', `${server} ${what}.`, remedy),
  );
}

function hasText<Key extends string>(value: unknown, ...keys: Key[]): value is Record<Key, string> {
  return (
    typeof value === 'object' && value !== null && keys.every((key) => typeof Reflect.get(value, key) === 'string')
  );
}

export function isProblem(value: unknown): value is Problem {
  return hasText(value, 'code', 'detail', 'title');
}

/** The error for an answer that is not a success. */
export async function refusal(server: string, response: Response): Promise<RequestError> {
  const { status } = response;
  const body: unknown = await response.json().catch(() => undefined);
  if (response.type === 'opaqueredirect' || (status >= 300 && status < 400)) {
    const target = response.headers.get('location') ?? 'another address';
    return unexpectedAnswer(server, status, `redirects to ${target}, and a token is never sent on`);
  }
  if (isProblem(body)) return new RequestError(body);
  // The Salesforce routes answer in Salesforce's shape.
  const [first]: unknown[] = Array.isArray(body) ? body : [];
  if (hasText(first, 'errorCode', 'message')) {
    return new RequestError(clientProblem(first.errorCode, status, first.errorCode, first.message, ''));
  }
  return unexpectedAnswer(server, status, `answered HTTP ${status} without a problem document`);
}
