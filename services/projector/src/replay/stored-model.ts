import type { Position } from '@permledger/domain';
import type { OrgModel } from '@permledger/org-index';

/** What a replay gives each read model to work with. */
export interface Replay {
  readonly org: string;
  /** Just rebuilt from the log, with its whole chain verified. */
  readonly rebuilt: OrgModel;
  /** Throws once the caller has left, which is how a replay stops. */
  readonly onProgress: (position: Position) => void;
}

/** A read model that is kept outside memory. It must go on answering during both calls. */
export interface StoredModel {
  readonly name: string;
  rebuild(replay: Replay): Promise<void>;
  /** Builds it afresh on the side, and says in sentences how the live one differs. */
  check(replay: Replay): Promise<string[]>;
}
