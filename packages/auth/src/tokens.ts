import { createHash, randomBytes } from 'node:crypto';

// `<org id>!<org name>.<secret>`: the sf CLI accepts only tokens that begin with an org id and "!".
const SHAPE = /^00D\w{12,15}!([a-z0-9][a-z0-9_-]{0,62})\.[\w-]{43}$/;
const JWT_SHAPE = /^eyJ[\w-]+\.[\w-]+\.[\w-]*$/;
const ANYWHERE = /00D\w{12,15}(?:!|%21)[\w.-]+|(?<![\w-])eyJ[\w-]+\.eyJ[\w.-]+/g;

export interface MintedToken {
  /** Shown once, and stored nowhere. */
  readonly token: string;
  readonly hash: string;
}

export function mintToken(orgId: string, org: string): MintedToken {
  const token = `${orgId}!${org.toLowerCase()}.${randomBytes(32).toString('base64url')}`;
  return { token, hash: hashToken(token) };
}

/** The secret is 256 random bits, so a plain hash is enough: there is no password to guess. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

/** The org that a token claims to belong to, or undefined if the text is no token. */
export function orgOfToken(token: string): string | undefined {
  return SHAPE.exec(token)?.[1];
}

export function isJwt(token: string): boolean {
  return JWT_SHAPE.test(token);
}

export function redactTokens(text: string): string {
  return text.replaceAll(ANYWHERE, '[token]');
}
