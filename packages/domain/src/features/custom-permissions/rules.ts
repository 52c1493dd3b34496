import type { Draft } from '../../commands/draft.ts';
import { API_NAME_RULE, invalidName, named, requireUnused } from '../../commands/guards.ts';
import type { Effect, RulesFor } from '../../commands/rule.ts';
import type { CommandOf } from '../../commands/schema.ts';
import { LedgerError } from '../../errors/ledger-error.ts';
import { listed } from '../../events/words.ts';
import { isApiName } from '../../ids/names.ts';
import { nameAt } from '../../org/collections.ts';
import { requireRecord } from '../../org/lookup.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { CustomPermission } from '../../org/records.ts';
import type { customPermissionCommands } from './commands.ts';
import { recordCustomPermission, recordCustomPermissionDeletion } from './events.ts';

const NOUN = 'custom permission';

export const customPermissionRules: RulesFor<typeof customPermissionCommands> = {
  DefineCustomPermission: { right: 'ManageProfilesPermissionsets', decide: defineCustomPermission },
  DeleteCustomPermission: { right: 'ManageProfilesPermissionsets', decide: deleteCustomPermission },
};

function requirementsOf(state: OrgReader, definition: CustomPermission): CustomPermission[] {
  return (definition.details.current?.requires ?? []).flatMap((name) => state.customPermissions.find(name) ?? []);
}

function requireNoCycle(state: OrgReader, definition: CustomPermission, need: CustomPermission): void {
  const reached = new Set([need]);
  for (const each of reached) for (const further of requirementsOf(state, each)) reached.add(further);
  if (reached.has(definition)) {
    throw new LedgerError('DEPENDENCY_CYCLE', `${named(definition)} would need itself, through ${named(need)}.`);
  }
}

/** A new dependency may not leave a set that grants the permission without what it now needs. */
function requireSetsHave(state: OrgReader, name: string, need: CustomPermission): void {
  const permission = state.permissions.resolve(`custom:${name}`);
  const needed = state.permissions.resolve(`custom:${nameAt(need)}`);
  const lacking = state.allSets.filter(
    ({ kind, grants }) => kind !== 'muting' && grants.has(permission, Infinity) && !grants.has(needed, Infinity),
  );
  if (lacking.length === 0) return;
  const detail = `${permission.text} would need ${needed.text}, which is not in ${listed(lacking.map(named))}.`;
  throw new LedgerError('MISSING_PREREQUISITE', detail, { permissions: [permission.text], missing: [needed.text] });
}

function defineCustomPermission(draft: Draft, command: CommandOf<'DefineCustomPermission'>): Effect {
  const { state } = draft;
  const { name, description, licensed } = command;
  const held = state.customPermissions.find(name);
  // A managed package puts its namespace and two underscores in front.
  if (!held && !isApiName(name.replace('__', '_'))) throw invalidName(name, API_NAME_RULE);

  const needs = new Set(command.requires?.map((need) => requireRecord(state.customPermissions, NOUN, need)));
  const before = held ? requirementsOf(state, held) : [];
  for (const need of needs) {
    if (before.includes(need)) continue;
    if (held) requireNoCycle(state, held, need);
    requireSetsHave(state, held ? nameAt(held) : name, need);
  }
  const label = command.label ?? (held ? undefined : name);
  const requires = command.requires && Array.from(needs, (need) => nameAt(need));
  return { id: recordCustomPermission(draft, name, { label, description, licensed, requires }).id };
}

function deleteCustomPermission(draft: Draft, command: CommandOf<'DeleteCustomPermission'>): Effect {
  const { state } = draft;
  const definition = requireRecord(state.customPermissions, NOUN, command.name);
  const permission = state.permissions.resolve(`custom:${nameAt(definition)}`);
  const sets = state.allSets.filter(({ grants }) => grants.has(permission, Infinity));
  requireUnused(definition, 'is in', sets);
  const others = state.customPermissions.at().filter((other) => requirementsOf(state, other).includes(definition));
  requireUnused(definition, 'is needed by', others);
  recordCustomPermissionDeletion(draft, definition);
  return { id: definition.id };
}
