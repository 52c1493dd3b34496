import { noAnswer, refusal, RequestError, unexpectedAnswer } from './errors.ts';
import { backoff, retryAfter, sleep } from './waiting.ts';

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export interface ClientOptions {
  /** The server, with its path prefix if it has one. */
  readonly url: string;
  readonly token?: string;
  /** In place of `token`, for tokens that expire. It is called before each request, so it should cache. */
  readonly getToken?: () => string | Promise<string>;
  /** Default: the global `fetch`. */
  readonly fetch?: Fetch;
  /** How often to try again after a lost answer or an overload. Default: 3. */
  readonly retries?: number;
  /** How long one try may take; for a stream, until it begins. Default: two minutes. */
  readonly timeoutMs?: number;
}

export interface CallOptions extends Pick<ClientOptions, 'retries' | 'timeoutMs'> {
  readonly signal?: AbortSignal;
}

export interface Outgoing {
  readonly method: string;
  /** With its query string. */
  readonly path: string;
  readonly body?: unknown;
  /** The request is idempotent, so it is safe to retry. */
  readonly repeatable: boolean;
}

const ACCEPTED = 'application/json, application/problem+json, */*';
/** The longest delay that a timer accepts. A longer one fires immediately. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const DEFAULT_RETRIES = 3;
const DEFAULT_TIMEOUT_MS = 120_000;
/** If Retry-After is longer than this, the request fails instead of waiting. */
const LONGEST_RETRY_AFTER_MS = 60_000;
const TOO_MANY_REQUESTS = 429;
const PASSING_STATUSES = new Set([0, TOO_MANY_REQUESTS, 502, 503, 504]);

/** Whether the same request may well succeed later. */
export function isTransient(error: unknown): error is RequestError {
  return error instanceof RequestError && PASSING_STATUSES.has(error.status);
}

function checkedUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search || url.hash) {
    throw new TypeError('The URL must look like http://127.0.0.1:8080, with no password, query or fragment.');
  }
  return url.href.replace(/\/+$/, '');
}

function headersWith(given: string | undefined): Readonly<Record<string, string>> {
  const token = given?.trim();
  // Checked here, because fetch's own error message would contain the token.
  if (token && !/^[!-~]+$/.test(token)) throw new TypeError('The token holds characters that no token has.');
  return { accept: ACCEPTED, ...(token ? { authorization: `Bearer ${token}` } : {}) };
}

/** Sends requests to one server, and retries those that are safe to repeat. */
export class Transport {
  readonly url: string;
  readonly #options: ClientOptions;
  readonly #headers: Readonly<Record<string, string>>;

  constructor(options: ClientOptions) {
    this.url = checkedUrl(options.url);
    this.#options = options;
    this.#headers = headersWith(options.token);
  }

  get renewsToken(): boolean {
    return this.#options.getToken !== undefined;
  }

  retriesFor(options: CallOptions): number {
    return options.retries ?? this.#options.retries ?? DEFAULT_RETRIES;
  }

  json<Answer>(request: Outgoing, options: CallOptions): Promise<Answer> {
    return this.send(request, options, (response) => this.readJson(response));
  }

  async readJson<Answer>(response: Response): Promise<Answer> {
    const text = await response.text();
    try {
      return JSON.parse(text) as Answer;
    } catch {
      throw unexpectedAnswer(this.url, response.status, 'answered with something other than JSON');
    }
  }

  /** `read` runs inside each attempt, so a body that is cut off is treated like a lost response. */
  async send<Answer>(
    request: Outgoing,
    options: CallOptions,
    read: (response: Response) => Promise<Answer>,
  ): Promise<Answer> {
    const body = request.body === undefined ? undefined : JSON.stringify(request.body);
    const timeoutMs = Math.min(options.timeoutMs ?? this.#options.timeoutMs ?? DEFAULT_TIMEOUT_MS, LONGEST_TIMER_MS);
    const send = this.#options.fetch ?? fetch;

    for (let failures = 0; ; failures++) {
      const headers = this.#options.getToken ? headersWith(await this.#options.getToken()) : this.#headers;
      const deadline = new AbortController();
      const timer = setTimeout(() => deadline.abort(new Error(`timed out after ${timeoutMs} ms`)), timeoutMs);
      let pause = backoff(failures);
      try {
        const response = await send(this.url + request.path, {
          method: request.method,
          headers: body === undefined ? headers : { ...headers, 'content-type': 'application/json' },
          body,
          redirect: 'manual',
          signal: options.signal ? AbortSignal.any([options.signal, deadline.signal]) : deadline.signal,
        });
        if (response.ok) return await read(response);
        pause = Math.max(pause, retryAfter(response) ?? 0);
        throw await refusal(this.url, response);
      } catch (thrown) {
        options.signal?.throwIfAborted();
        const error = thrown instanceof RequestError ? thrown : noAnswer(this.url, thrown);
        // A 429 says that nothing was done, so any request may follow it.
        const safe = request.repeatable || error.status === TOO_MANY_REQUESTS;
        const worthIt = isTransient(error) && failures < this.retriesFor(options) && pause <= LONGEST_RETRY_AFTER_MS;
        if (!safe || !worthIt) throw error;
      } finally {
        clearTimeout(timer);
      }
      await sleep(pause, options.signal);
    }
  }
}
