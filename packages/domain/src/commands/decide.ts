import { LedgerError } from '../errors/ledger-error.ts';
import { assignmentRules } from '../features/assignments/rules.ts';
import { customPermissionRules } from '../features/custom-permissions/rules.ts';
import { delegationRules } from '../features/delegation/rules.ts';
import { isDelegate } from '../features/delegation/state.ts';
import { mutingRules } from '../features/groups/muting-rules.ts';
import { groupRules } from '../features/groups/rules.ts';
import { identityRules } from '../features/identities/rules.ts';
import { licenseRules } from '../features/licenses/rules.ts';
import { setRules } from '../features/permission-sets/rules.ts';
import { policyRules } from '../features/policies/rules.ts';
import { profileRules } from '../features/profiles/rules.ts';
import { sessionRules } from '../features/sessions/rules.ts';
import { tokenRules } from '../features/tokens/rules.ts';
import { userRules } from '../features/users/rules.ts';
import { holdsRight, type LedgerRight, requireRight } from '../rights/rights.ts';
import type { Draft } from './draft.ts';
import type { Rule } from './rule.ts';
import type { Command, CommandResult, CommandType } from './schema.ts';

const RULES: { readonly [Type in CommandType]: Rule<Type> } = {
  ...userRules,
  ...setRules,
  ...assignmentRules,
  ...groupRules,
  ...mutingRules,
  ...profileRules,
  ...sessionRules,
  ...customPermissionRules,
  ...licenseRules,
  ...tokenRules,
  ...identityRules,
  ...delegationRules,
  ...policyRules,
};

export function rightFor(type: CommandType): LedgerRight | undefined {
  return RULES[type].right;
}

/** Refuses an actor who may send no command of this type. A delegate may send some, which `decideCommand` judges. */
export function requireRightFor(draft: Draft, type: CommandType): 'holder' | 'delegate' {
  const { state, actor, before } = draft;
  const { right, asDelegate } = RULES[type];
  if (!right) return 'holder';
  if (asDelegate && isDelegate(state, actor, before.position) && !holdsRight(state, actor, right, before))
    return 'delegate';
  requireRight(draft, right);
  return 'holder';
}

/**
 * Checks the actor's right and the command's rules, and records its events. A refusal is thrown, and may leave events
 * on the draft: drop the whole draft, or roll back to a savepoint.
 */
export function decideCommand(draft: Draft, command: Command): CommandResult {
  const rule = RULES[command.type] as Rule<CommandType>;
  if (requireRightFor(draft, command.type) === 'delegate') rule.asDelegate?.(draft, command);
  const before = draft.events.length;
  const effect = rule.decide(draft, command);
  return { type: command.type, changed: draft.events.length > before, ...effect };
}

/** Decides commands in order. A refusal's `command` field is the index of the one that was refused. */
export function decide(draft: Draft, commands: readonly Command[]): CommandResult[] {
  return commands.map((command, index) => {
    try {
      return decideCommand(draft, command);
    } catch (error) {
      if (!(error instanceof LedgerError)) throw error;
      const place = commands.length > 1 ? `Command ${index + 1} (${command.type}): ` : '';
      throw new LedgerError(error.code, place + error.message, { ...error.fields, command: index });
    }
  });
}
