import {
  type BearerCredential,
  type Credential,
  hashToken,
  isJwt,
  type JwtVerifier,
  orgOfToken,
  type TokenCredential,
} from '@permledger/auth';
import { LedgerError } from '@permledger/domain';
import type { FastifyRequest } from 'fastify';
import { localCredentialOf } from './in-process.ts';

const REMEMBERED_HEADERS = 10_000;
const BEARER = /^(?:Bearer|OAuth) +(\S+)$/i;

/** Finds the credential in a request. Hashing or verifying a token costs more than a check does, so it remembers recent ones. */
export class CredentialReader {
  readonly #byHeader = new Map<string, BearerCredential>();
  readonly #jwts: JwtVerifier | undefined;
  /** The verifier's generation when the remembered tokens were verified. */
  #generation: number | undefined;

  constructor(jwts?: JwtVerifier) {
    this.#jwts = jwts;
  }

  read(request: FastifyRequest): Credential | Promise<Credential> {
    const header = request.headers.authorization;
    if (header === undefined) return localCredentialOf(request) ?? this.#credentialOf(tokenInQuery(request));
    const generation = this.#jwts?.generation;
    if (generation !== this.#generation) {
      this.#byHeader.clear();
      this.#generation = generation;
    }
    const remembered = this.#byHeader.get(header);
    if (remembered) return remembered;

    const remember = (credential: BearerCredential): BearerCredential => {
      if (this.#byHeader.size >= REMEMBERED_HEADERS) this.#byHeader.clear();
      if (generation === this.#generation) this.#byHeader.set(header, credential);
      return credential;
    };
    const credential = this.#credentialOf(BEARER.exec(header)?.[1]);
    return credential instanceof Promise ? credential.then(remember) : remember(credential);
  }

  #credentialOf(token: string | undefined): BearerCredential | Promise<BearerCredential> {
    if (token === undefined || !isJwt(token)) return tokenCredential(token);
    if (this.#jwts) return this.#jwts.verify(token);
    throw new LedgerError('UNAUTHENTICATED', 'The bearer token is a JWT, but this server was started without --oidc.');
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
