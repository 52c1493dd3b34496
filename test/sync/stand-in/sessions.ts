import { type KeyObject, randomBytes, verify } from 'node:crypto';

export const APP = {
  clientId: '3MVG9-stand-in',
  secret: 'the-secret-of-the-app',
  username: 'sync@acme.example',
} as const;

/** The org's OAuth server. A refresh token can be spent once, and a second use ends every session. */
export class Sessions {
  /** Every secret that was given out or received, so that a test can look for them. */
  readonly secrets: string[] = [APP.secret];
  readonly grants: string[] = [];
  publicKey: KeyObject | undefined;
  readonly #live = new Set<string>();
  #refreshToken = this.#secret('5Aep');

  get refreshToken(): string {
    return this.#refreshToken;
  }

  issue(): string {
    const token = this.#secret('00D5g0000000001!AQ');
    this.#live.add(token);
    return token;
  }

  accepts(token: string): boolean {
    return this.#live.has(token);
  }

  expireAll(): void {
    this.#live.clear();
  }

  /** Undefined if the grant is refused. */
  grant(form: URLSearchParams): { access_token: string; refresh_token?: string } | undefined {
    const type = form.get('grant_type') ?? '';
    this.grants.push(type);
    if (type === 'refresh_token') {
      if (form.get('refresh_token') !== this.#refreshToken) {
        this.expireAll();
        return undefined;
      }
      return { access_token: this.issue(), refresh_token: (this.#refreshToken = this.#secret('5Aep')) };
    }
    const isValid =
      type === 'client_credentials'
        ? form.get('client_id') === APP.clientId && form.get('client_secret') === APP.secret
        : type === 'urn:ietf:params:oauth:grant-type:jwt-bearer' && this.#isSigned(form.get('assertion') ?? '');
    return isValid ? { access_token: this.issue() } : undefined;
  }

  #isSigned(assertion: string): boolean {
    this.secrets.push(assertion);
    const [header = '', claims = '', signature = ''] = assertion.split('.');
    const read = (part: string): Record<string, unknown> => JSON.parse(Buffer.from(part, 'base64url').toString());
    const { iss, sub, aud, exp } = read(claims);
    const secondsLeft = Number(exp) - Date.now() / 1000;
    return (
      read(header).alg === 'RS256' &&
      [iss, sub, aud].join() === [APP.clientId, APP.username, 'https://login.salesforce.com'].join() &&
      secondsLeft > 0 &&
      secondsLeft <= 180 &&
      this.publicKey !== undefined &&
      verify('sha256', Buffer.from(`${header}.${claims}`), this.publicKey, Buffer.from(signature, 'base64url'))
    );
  }

  #secret(start: string): string {
    const secret = start + randomBytes(24).toString('hex');
    this.secrets.push(secret);
    return secret;
  }
}
