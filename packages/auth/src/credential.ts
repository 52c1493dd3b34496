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

export type Credential = TokenCredential | LocalCredential;
