import { type Instant, LedgerError, startOfSecond } from '@permledger/domain';
import { z } from 'zod';
import type { ApiBudget } from './api-budget.ts';
import type { Clock } from './clock.ts';
import { exchange, isTransient, type Reply, TransientFault } from './http.ts';
import { type Session, type SignIn, withoutSecrets } from './session.ts';

/** The waits before each further attempt at one request. */
const BACKOFF_MS = [500, 2000, 5000, 10_000];

const apiErrors = z.array(z.object({ errorCode: z.string(), message: z.string().default('') }));
const versions = z.array(z.object({ version: z.string().regex(/^\d+\.\d$/) })).min(1);

/** Salesforce understood a request, and turned it down. */
export class Refusal extends LedgerError {
  readonly errorCode: string;

  constructor(errorCode: string, detail: string) {
    super('SALESFORCE_UNAVAILABLE', detail, { errorCode });
    this.errorCode = errorCode;
  }
}

export interface ConnectionOptions {
  readonly budget: ApiBudget;
  readonly clock: Clock;
  readonly signal?: AbortSignal | undefined;
}

/** Reads from one org's REST API. It has no way to write: every request with the session's token is a GET. */
export class Connection {
  /** The second, by the org's own clock, in which it last answered. The audit trail's times are by that clock. */
  orgTime: Instant = 0;
  /** The source is another permledger, which has no sharing rules and no profile filtering. */
  isLedger: boolean = false;
  readonly clock: Clock;
  readonly #signIn: SignIn;
  readonly #budget: ApiBudget;
  readonly #signal: AbortSignal | undefined;
  #session: Session | undefined;
  #origin: string | undefined;
  #version: string | undefined;

  constructor(signIn: SignIn, { budget, clock, signal }: ConnectionOptions) {
    this.#signIn = signIn;
    this.#budget = budget;
    this.clock = clock;
    this.#signal = signal;
  }

  get host(): string {
    return this.#origin === undefined ? 'Salesforce' : new URL(this.#origin).host;
  }

  sleep(milliseconds: number): Promise<void> {
    return this.clock.sleep(milliseconds, this.#signal);
  }

  /** A resource of the newest API version that the org has, since older ones hide newer permissions. */
  async resource<Answer>(path: string, schema: z.ZodType<Answer>): Promise<Answer> {
    this.#version ??= Math.max(
      ...(await this.get('/services/data/', versions)).map(({ version }) => Number(version)),
    ).toFixed(1);
    return this.get(`/services/data/v${this.#version}/${path}`, schema);
  }

  /** `path` may come from a reply. Whatever host it names, the token goes only to the org's. */
  async get<Answer>(path: string, schema: z.ZodType<Answer>): Promise<Answer> {
    for (let attempt = 0; ; attempt++) {
      try {
        return this.#answerOf(await this.#authorised(path), schema);
      } catch (error) {
        if (!(error instanceof TransientFault)) throw error;
        const wait = BACKOFF_MS[attempt];
        if (wait === undefined) {
          throw new LedgerError('SALESFORCE_UNAVAILABLE', `Gave up after ${attempt + 1} attempts: ${error.message}.`);
        }
        await this.sleep(wait);
      }
    }
  }

  async #authorised(path: string): Promise<Reply> {
    let reply = await this.#send(path);
    if (reply.status === 401 && !/not valid for use/i.test(this.#errorOf(reply).message)) {
      this.#session = undefined;
      reply = await this.#send(path);
    }
    if (reply.status !== 401) return reply;
    const detail = `${this.host} does not take the session: ${this.#errorOf(reply).message}. ${this.#signIn.remedy}`;
    this.#session = undefined;
    throw new LedgerError('SIGN_IN_FAILED', detail);
  }

  async #send(path: string): Promise<Reply> {
    const { origin, accessToken } = (this.#session ??= await this.#open());
    const url = URL.canParse(path, origin) ? new URL(path, origin) : undefined;
    if (url?.origin !== origin) {
      throw new LedgerError('SALESFORCE_UNAVAILABLE', `${this.host} pointed to another host, which is not followed.`);
    }
    this.#budget.spend();
    const headers = { authorization: `Bearer ${accessToken}`, accept: 'application/json' };
    const reply = await exchange(url.href, { headers, signal: this.#signal });
    this.#budget.observe(reply.headers.get('sforce-limit-info'));
    if (reply.status === 200) {
      const time = Date.parse(reply.headers.get('date') ?? '') || startOfSecond(this.clock.now());
      this.orgTime = Math.max(this.orgTime, time);
      this.isLedger ||= reply.headers.has('permledger-position');
    }
    return reply;
  }

  async #open(): Promise<Session> {
    const session = await this.#signIn.open(this.#signal);
    if (session.origin === (this.#origin ??= session.origin)) return session;
    const detail = `The sign-in led to ${this.#origin} before, and now leads to ${session.origin}. Start the sync again.`;
    throw new LedgerError('SIGN_IN_FAILED', detail);
  }

  #errorOf({ status, json }: Reply): { errorCode: string; message: string } {
    const { errorCode = '', message = `status ${status}` } = apiErrors.safeParse(json).data?.[0] ?? {};
    const secrets = [this.#session?.accessToken ?? ''];
    // A query's error starts with the statement, and ends with the cause.
    const cause = message.replace(/^[^]*ERROR at Row:\d+:Column:\d+/, '');
    return { errorCode: withoutSecrets(errorCode, secrets), message: withoutSecrets(cause, secrets) };
  }

  #answerOf<Answer>(reply: Reply, schema: z.ZodType<Answer>): Answer {
    if (reply.status === 200) {
      const answer = schema.safeParse(reply.json);
      if (answer.success) return answer.data;
      throw new TransientFault(`${this.host} answered with something other than Salesforce's JSON`);
    }
    const { errorCode, message } = this.#errorOf(reply);
    const said = errorCode === '' ? message : `${errorCode}: ${message}`;
    // The same code stands for too many calls at once, which passes.
    if (errorCode === 'REQUEST_LIMIT_EXCEEDED' && !/concurrent/i.test(message)) {
      throw new LedgerError('SALESFORCE_API_LIMIT', `The org has no API calls left today (${said}).`);
    }
    if (errorCode === 'API_DISABLED_FOR_ORG' || errorCode === 'API_CURRENTLY_DISABLED') {
      throw new LedgerError('SALESFORCE_RIGHTS_MISSING', `The user or the org lacks ApiEnabled (${said}).`);
    }
    const passes = errorCode === 'REQUEST_LIMIT_EXCEEDED' || errorCode === 'QUERY_TIMEOUT';
    if (errorCode !== 'INVALID_QUERY_LOCATOR' && (passes || isTransient(reply.status))) {
      throw new TransientFault(`${this.host} answered with ${said}`);
    }
    throw new Refusal(errorCode, `${this.host} answered with ${said}.`);
  }
}
