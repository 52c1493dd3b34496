import { setTimeout as sleep } from 'node:timers/promises';
import { type Instant, LedgerError, messageOf } from '@permledger/domain';
import { createLocalJWKSet, createRemoteJWKSet, errors, type JWTVerifyGetKey } from 'jose';
import { allowInsecureRequests, discovery, type ServerMetadata } from 'openid-client';
import { isSafeUrl } from './settings.ts';

const TIMEOUT_SECONDS = 5;
/** Anyone can send a token that names an unknown key, and that must not flood the provider. */
const LEAST_PAUSE_MS = 1000;
/** Keys outlast an outage, but not for ever, since the provider may have withdrawn one meanwhile. */
const LONGEST_OUTAGE_MS = 24 * 3_600_000;

export interface IssuerOptions {
  readonly clock: () => Instant;
  readonly onKeysChanged: () => void;
  /** Called when reading begins to fail, or fails in another way, and with undefined when it works again. */
  readonly onFault: (fault: string | undefined) => void;
}

/** What one provider publishes, as it was last read. */
export class Issuer {
  readonly url: string;
  metadata: ServerMetadata | undefined;
  /** Why the last reading failed. */
  fault: string | undefined;
  readonly #options: IssuerOptions;
  #keys: { readonly text: string; readonly find: JWTVerifyGetKey } | undefined;
  #readAt: Instant = 0;
  /** By `performance.now()`. */
  #triedAt = -Infinity;
  #reading: Promise<void> | undefined;

  constructor(url: string, options: IssuerOptions) {
    this.url = url;
    this.#options = options;
  }

  /** A key that is not known yet may be a new one, so the provider is asked before the token is refused. */
  readonly findKey: JWTVerifyGetKey = async (header, token) => {
    try {
      if (this.#keys) return await this.#keys.find(header, token);
    } catch (error) {
      if (!(error instanceof errors.JWKSNoMatchingKey)) throw error;
    }
    await this.refresh();
    if (this.#keys && this.fault === undefined) return this.#keys.find(header, token);
    throw new LedgerError('PROVIDER_UNAVAILABLE', `The keys of ${this.url} cannot be read. The server log says why.`);
  };

  /** Never fails: see `fault`. Callers share one reading. */
  refresh(): Promise<void> {
    return (this.#reading ??= this.#refresh().finally(() => (this.#reading = undefined)));
  }

  async #refresh(): Promise<void> {
    const pause = this.#triedAt + LEAST_PAUSE_MS - performance.now();
    if (pause > 0) await sleep(pause);
    const fault = await this.#read().then(() => undefined, faultInWords);
    this.#triedAt = performance.now();
    if (fault !== this.fault) this.#options.onFault(fault);
    this.fault = fault;
    if (this.#keys && this.#options.clock() - this.#readAt > LONGEST_OUTAGE_MS) {
      this.#keys = undefined;
      this.#options.onKeysChanged();
    }
  }

  async #read(): Promise<void> {
    const execute = this.url.startsWith('http:') ? [allowInsecureRequests] : [];
    const options = { execute, timeout: TIMEOUT_SECONDS };
    const metadata = (await discovery(new URL(this.url), 'permledger', undefined, undefined, options)).serverMetadata();
    const { issuer, jwks_uri: keysUrl = '' } = metadata;
    if (issuer !== this.url) throw new Error(`it calls itself ${issuer}, and --oidc must spell it exactly so`);
    if (!isSafeUrl(keysUrl)) throw new Error('it publishes no https:// address for its keys');
    this.metadata = metadata;

    const remote = createRemoteJWKSet(new URL(keysUrl), { timeoutDuration: TIMEOUT_SECONDS * 1000 });
    await remote.reload();
    const keys = remote.jwks() ?? { keys: [] };
    const text = JSON.stringify(keys);
    this.#readAt = this.#options.clock();
    if (text === this.#keys?.text) return;
    this.#keys = { text, find: createLocalJWKSet(keys) };
    this.#options.onKeysChanged();
  }
}

function faultInWords(error: unknown): string {
  const cause = error instanceof Error && error.cause instanceof Error ? `: ${faultInWords(error.cause)}` : '';
  return messageOf(error) + cause;
}
