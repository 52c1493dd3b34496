import { type History, holdsAt, type Link } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { User } from '../../org/records.ts';
import { defineSlice } from '../../org/slice.ts';
import { formatInstant, type Instant, type Moment, type Position } from '../../time/moment.ts';

export interface Token extends Link {
  readonly hash: string;
  readonly user: User;
  readonly label: string | undefined;
  /** Empty for a token that lasts, and that may do all that its user may. */
  readonly limits: History<TokenLimits>;
}

export interface TokenLimits {
  readonly expiresAt?: Instant | undefined;
  readonly readOnly?: boolean | undefined;
}

export interface Tokens {
  /** Revoked ones included, oldest first. */
  readonly byId: ReadonlyMap<string, Token>;
  readonly byHash: ReadonlyMap<string, Token>;
  /** The user that commands from Kafka run as. */
  readonly kafkaUser: History<User>;
}

const TOKENS = defineSlice<Tokens>('tokens', (make) => ({
  byId: make.newMap(),
  byHash: make.newMap(),
  kafkaUser: make.newHistory(),
}));

export function tokensOf(state: OrgReader): Tokens {
  return state.slice(TOKENS);
}

const NO_LIMITS: TokenLimits = {};

export function limitsOf(token: Token, position: Position = Infinity): TokenLimits {
  return token.limits.at(position) ?? NO_LIMITS;
}

/** As events and answers give them. */
export function describeLimits({ expiresAt, readOnly = false }: TokenLimits): {
  expiresAt: string | undefined;
  readOnly: boolean;
} {
  return { expiresAt: expiresAt === undefined ? undefined : formatInstant(expiresAt), readOnly };
}

/** Whether it is neither revoked nor expired. Its user may still be inactive. */
export function isTokenLive(token: Token, moment: Moment): boolean {
  const { expiresAt = Infinity } = limitsOf(token, moment.position);
  return holdsAt(token, moment.position) && expiresAt > (moment.expiredBy ?? moment.instant);
}
