import type { z } from 'zod';
import type { LedgerRight } from '../rights/rights.ts';
import type { Draft } from './draft.ts';
import type { CommandOf, CommandResult, CommandType } from './schema.ts';

/** A rule's part of a command's result. */
export type Effect = Pick<CommandResult, 'id' | 'permissions'>;

export interface Rule<Type extends CommandType> {
  /** What the actor must hold. Without a right, `decide` judges who may. */
  readonly right: LedgerRight | undefined;
  /** Lets a delegate who lacks the right go ahead, or throws their refusal. */
  readonly asDelegate?: (draft: Draft, command: CommandOf<Type>) => void;
  /** Records the command's events, or throws its refusal. */
  readonly decide: (draft: Draft, command: CommandOf<Type>) => Effect;
}

/** A rule for each command of a feature. */
export type RulesFor<Commands extends readonly z.ZodType<{ type: CommandType }>[]> = {
  readonly [Type in z.infer<Commands[number]>['type']]: Rule<Type>;
};
