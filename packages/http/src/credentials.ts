import { type Credential, hashToken, orgOfToken, type TokenCredential } from '@permledger/auth';
import { LedgerError } from '@permledger/domain';
import type { FastifyRequest } from 'fastify';
import { localCredentialOf } from './in-process.ts';

const REMEMBERED_HEADERS = 10_000;
const BEARER = /^(?:Bearer|OAuth) +(\S+)$/i;

/** Finds the credential in a request. Hashing a token costs more than a check does, so it remembers recent ones. */
export class CredentialReader {
  readonly #byHeader = new Map<string, TokenCredential>();

  read(request: FastifyRequest): Credential {
    const header = request.headers.authorization;
    if (header === undefined) {
      return localCredentialOf(request) ?? tokenCredential(tokenInQuery(request));
    }
    let credential = this.#byHeader.get(header);
    if (credential === undefined) {
      credential = tokenCredential(BEARER.exec(header)?.[1]);
      if (this.#byHeader.size >= REMEMBERED_HEADERS) this.#byHeader.clear();
      this.#byHeader.set(header, credential);
    }
    return credential;
  }
}

function tokenInQuery(request: FastifyRequest): string | undefined {
  const parameter = request.routeOptions.config.tokenParameter;
  const value = parameter === undefined ? undefined : (request.query as Record<string, unknown>)[parameter];
  return typeof value === 'string' ? value : undefined;
}

function tokenCredential(token: string | undefined): TokenCredential {
  if (token === undefined) {
    throw new LedgerError('UNAUTHENTICATED', 'The request has no "Authorization: Bearer TOKEN" header.');
  }
  const org = orgOfToken(token);
  if (org === undefined) {
    throw new LedgerError('UNAUTHENTICATED', 'The bearer token is not a whole permledger token.');
  }
  return { kind: 'token', org, hash: hashToken(token) };
}
