import type { History, Link } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { User } from '../../org/records.ts';
import type { Slice } from '../../org/slice.ts';

export interface Token extends Link {
  readonly hash: string;
  readonly user: User;
  readonly label: string | undefined;
}

export interface Tokens {
  /** Revoked ones included, oldest first. */
  readonly byId: ReadonlyMap<string, Token>;
  readonly byHash: ReadonlyMap<string, Token>;
  /** The user that commands from Kafka run as. */
  readonly kafkaUser: History<User>;
}

const TOKENS: Slice<Tokens> = (make) => ({ byId: make.newMap(), byHash: make.newMap(), kafkaUser: make.newHistory() });

export function tokensOf(state: OrgReader): Tokens {
  return state.slice(TOKENS);
}
