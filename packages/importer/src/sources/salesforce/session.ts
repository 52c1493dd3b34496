export interface Session {
  /** The org's own host, as `safeOrigin` gives it. */
  readonly origin: string;
  readonly accessToken: string;
}

/** One way of getting into an org. */
export interface SignIn {
  /** Gives a session, and a fresh one each time that it can. */
  open(signal?: AbortSignal): Promise<Session>;
  /** What to do when Salesforce no longer takes its sessions. */
  readonly remedy: string;
}

const LONGEST_QUOTE = 300;

/** Another program's words, fit for a message: short, on one line, and without these secrets. */
export function withoutSecrets(text: string, secrets: Iterable<string>): string {
  let safe = text;
  for (const secret of secrets) {
    if (secret !== '') safe = safe.replaceAll(secret, '[secret]').replaceAll(encodeURIComponent(secret), '[secret]');
  }
  safe = safe.replace(/force:\/\/\S+|00D\w{12,15}![\w.]+/g, '[secret]').replace(/\s+/g, ' ');
  return safe.trim().slice(0, LONGEST_QUOTE).replace(/\.$/, '');
}

/** Anything else cannot stand in a header, and the error that `fetch` then throws would quote it. */
export function isToken(text: unknown): text is string {
  return typeof text === 'string' && /^[\x21-\x7e]+$/.test(text);
}
