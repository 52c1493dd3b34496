import type { Instant } from '@permledger/domain';
import type { Account } from '@permledger/domain/org';

/** Code in this process, which can open the log anyway. It acts as the org's administrator. */
export interface LocalCredential {
  readonly kind: 'local';
  readonly org: string;
  readonly onBehalfOf?: string | undefined;
}

/** An unverified claim. The service that answers looks the token up in its own state. */
export interface TokenCredential {
  readonly kind: 'token';
  readonly org: string;
  readonly hash: string;
}

/** An access token whose signature has been verified. The service that answers looks for its link, and at its expiry. */
export interface JwtCredential extends Account {
  readonly kind: 'jwt';
  readonly org: string;
  /** The account's `accountKey`. */
  readonly key: string;
  readonly expiresAt: Instant;
}

export type BearerCredential = TokenCredential | JwtCredential;
export type Credential = BearerCredential | LocalCredential;

/** Turns the access tokens of trusted providers into credentials. */
export interface JwtVerifier {
  /** Rises whenever a provider's keys change. What was verified before then must be verified again. */
  readonly generation: number;
  verify(token: string): Promise<JwtCredential>;
}
