import type { Moment, Position } from '@permledger/domain';
import type { ErrorCode } from '../errors.ts';
import type { ChangeBatch, Watermark } from '../records/batch.ts';
import type { Reader } from '../schema/access-rules.ts';

/** What a client asks of the records. */
export type Question =
  | {
      readonly kind: 'query';
      readonly soql: string;
      readonly all: boolean;
      readonly batchSize: number;
      readonly start: number;
      readonly totalSize?: number;
    }
  | { readonly kind: 'columns'; readonly soql: string }
  | { readonly kind: 'search'; readonly sosl: string }
  | {
      readonly kind: 'retrieve';
      readonly object: string;
      /** A list is answered with a list, with null for each id that is unknown. */
      readonly ids: string | readonly string[];
      readonly fields: readonly string[] | undefined;
    };

/** All that a thread needs to know of the org and the request, since it has no state of its own. */
export interface RequestContext {
  readonly moment: Moment;
  readonly reader: Reader;
  readonly userPermissions: readonly string[];
  readonly aliases: ReadonlyMap<string, string>;
  /** The versioned root, such as `/services/data/v64.0`. */
  readonly base: string;
}

export interface Jobs {
  watermark: { input: object; output: Watermark };
  store: { input: { readonly batch: ChangeBatch }; output: Watermark };
  /** The output says whether more are missing. */
  index: { input: object; output: boolean };
  digests: { input: { readonly position: Position }; output: [object: string, digest: string][] };
  /** The output is the JSON of the answer, or undefined if the file has not reached the position. */
  ask: {
    input: { readonly question: Question; readonly requestContext: RequestContext; readonly timeLimitMs: number };
    output: Uint8Array | undefined;
  };
}

export type Job<Kind extends keyof Jobs = keyof Jobs> = {
  [Each in Kind]: { readonly kind: Each; readonly path: string } & Jobs[Each]['input'];
}[Kind];

export type Reply =
  | { readonly outcome: 'done'; readonly output: unknown }
  | { readonly outcome: 'refused'; readonly errorCode: ErrorCode; readonly message: string }
  | { readonly outcome: 'unusable' | 'locked' | 'full' | 'failed'; readonly message: string };
