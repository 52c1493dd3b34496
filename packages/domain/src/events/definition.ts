import type { z } from 'zod';
import type { OrgWriter } from '../org/writer.ts';
import type { Reversal } from '../revert/reversal.ts';
import type { Position } from '../time/moment.ts';

/** All that the ledger knows about one type of event. No part is optional unless most events have no use for it. */
export interface EventSpec<Schema extends z.ZodObject, Data = z.infer<Schema>> {
  /** Stored events are never rewritten: any change to `data` but a new optional field that narrows no access needs an upcaster. It must name every field that is stored. */
  readonly data: Schema;
  /** The first turns the data of version 1 into that of version 2, and so on. The type's version is one more than their number. */
  readonly upcasters?: readonly ((data: never) => object)[];
  /** The fields that hold a person's name or details. */
  readonly personal: readonly (keyof Data)[];
  /** The fields that readers and subscribers never see. */
  readonly secret?: readonly (keyof Data)[];
  /** The fields with the ids of the users and sets in whose history it appears. */
  readonly about: readonly (keyof Data)[];
  /** The permissions in whose history it appears. */
  readonly permissions?: (data: Data) => readonly string[];
  /** Its effect on the org. There are no rules here: what is in the log has happened. */
  readonly apply: (org: OrgWriter, data: Data) => void;
  /** What happened, in one line. Who did it, when and why are in the envelope. */
  readonly sentence: (data: Data) => string;
  /** Decides what undoes the event at `position`. */
  readonly revert: (reversal: Reversal, data: Data, position: Position) => void;
}

export interface EventDefinition<Type extends string, Schema extends z.ZodObject> extends EventSpec<Schema> {
  readonly type: Type;
  readonly version: number;
}

/** Export the result from a feature's events file, and the catalogue has it. */
export function defineEvent<const Type extends string, Schema extends z.ZodObject>(
  type: Type,
  spec: EventSpec<Schema>,
): EventDefinition<Type, Schema> {
  return { type, version: (spec.upcasters?.length ?? 0) + 1, ...spec };
}

/** The `apply` of an event that is for the history alone, and the `revert` of one that leaves nothing to undo. */
export function noEffect(): void {}
