import cors from '@fastify/cors';
import { LedgerError, quoted } from '@permledger/domain';
import type { FastifyInstance } from 'fastify';

const EXPOSED_HEADERS = ['location', 'permledger-instant', 'permledger-notes', 'permledger-position', 'retry-after'];
const PREFLIGHT_SECONDS = 600;

/**
 * Lets pages of these origins call the API. Call it before the hook that asks for a token: a preflight carries none,
 * and a page can read a refusal only if that has the headers too. Cookies are never allowed, so a page needs a token.
 */
export function allowOrigins(app: FastifyInstance, origins: readonly string[]): void {
  if (origins.length === 0) return;
  const allowed = origins.map(originOf);
  void app.register(cors, {
    origin: allowed.includes('*') ? '*' : allowed,
    methods: ['GET', 'POST', 'PATCH', 'DELETE'],
    exposedHeaders: EXPOSED_HEADERS,
    maxAge: PREFLIGHT_SECONDS,
  });
}

/** In the spelling that a browser sends, which has no trailing slash, no default port and no capitals. */
function originOf(text: string): string {
  if (text === '*') return text;
  const url = URL.canParse(text) && !text.includes('*') ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  const detail = `--cors-origin ${quoted(text)} is not an origin. Give a scheme and a host with no path, such as https://app.example.com.`;
  throw new LedgerError('INVALID_CONFIGURATION', detail);
}
