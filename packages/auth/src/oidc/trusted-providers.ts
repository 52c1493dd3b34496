import type { Instant } from '@permledger/domain';
import type { JwtCredential, JwtVerifier } from '../credential.ts';
import { providerOf, verifyAccessToken } from './access-token.ts';
import { Issuer } from './issuer.ts';
import { isSafeUrl, type ProviderSettings } from './settings.ts';

export interface TrustOptions {
  readonly clock: () => Instant;
  /** `fault` is undefined when the provider can be read again. */
  readonly onFault: (issuer: string, fault: string | undefined) => void;
}

/** The providers that the operator has named. No address that a token or an org names is ever fetched. */
export class TrustedProviders implements JwtVerifier {
  readonly settings: readonly ProviderSettings[];
  generation = 0;
  readonly #issuers = new Map<string, Issuer>();
  readonly #clock: () => Instant;

  constructor(settings: readonly ProviderSettings[], { clock, onFault }: TrustOptions) {
    this.settings = settings;
    this.#clock = clock;
    const onKeysChanged = (): void => {
      this.generation += 1;
    };
    for (const { issuer } of settings) {
      this.#issuers.set(
        issuer,
        new Issuer(issuer, { clock, onKeysChanged, onFault: (fault) => onFault(issuer, fault) }),
      );
    }
  }

  async verify(token: string): Promise<JwtCredential> {
    const provider = providerOf(token, this.settings);
    return verifyAccessToken(token, provider, this.#issuerOf(provider).findKey, this.#clock());
  }

  /** Reads every provider's keys anew, which is how a withdrawn key is noticed. Never fails. */
  async refresh(): Promise<void> {
    await Promise.all([...this.#issuers.values()].map((issuer) => issuer.refresh()));
  }

  get isImpaired(): boolean {
    return [...this.#issuers.values()].some(({ fault }) => fault !== undefined);
  }

  /** The origins that the console calls in order to sign in and out. */
  get consoleOrigins(): string[] {
    const urls = this.settings.flatMap((provider) => {
      const { url, metadata } = this.#issuerOf(provider);
      return provider.consoleClientId
        ? [url, metadata?.token_endpoint ?? url, metadata?.revocation_endpoint ?? url]
        : [];
    });
    const origins = new Set(urls.filter(isSafeUrl).map((url) => new URL(url).origin));
    // They go into a header, in which other characters have a meaning.
    return [...origins].filter((origin) => /^[\w.:/[\]-]+$/.test(origin));
  }

  #issuerOf({ issuer }: ProviderSettings): Issuer {
    return this.#issuers.get(issuer) as Issuer;
  }
}
