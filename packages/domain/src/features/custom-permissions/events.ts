import { z } from 'zod';
import type { Recording } from '../../commands/draft.ts';
import { type Changes, changesOf, effectiveChanges, presentDetails, withChanges } from '../../events/changes.ts';
import { defineEvent } from '../../events/definition.ts';
import { known } from '../../events/references.ts';
import { changesInWords } from '../../events/words.ts';
import { KEY_PREFIX } from '../../ids/salesforce-id.ts';
import { nameAt } from '../../org/collections.ts';
import type { CustomPermission } from '../../org/records.ts';
import { customPermissionDetails, type CustomPermissionDetails } from './details.ts';

const definitionReference = { customPermissionId: z.string(), name: z.string() };

export const CustomPermissionCreated = defineEvent('CustomPermissionCreated', {
  data: z.object({ ...definitionReference, details: customPermissionDetails }),
  personal: [],
  about: [],
  permissions: ({ name }) => [`custom:${name}`],
  apply(org, { customPermissionId: id, name, details }): void {
    org.mention(`custom:${name}`);
    const definition: CustomPermission = { id, createdAt: org.position, details: org.newHistory() };
    org.addRecord(org.customPermissions, definition, { ...details, name });
  },
  sentence: ({ name }) => `Created custom permission ${name}`,
  revert(reversal, { customPermissionId }): void {
    const name = nameAt(reversal.living(reversal.draft.state.customPermissions, customPermissionId));
    reversal.run({ type: 'DeleteCustomPermission', name });
  },
});

export const CustomPermissionUpdated = defineEvent('CustomPermissionUpdated', {
  data: z.object({ ...definitionReference, changes: changesOf(customPermissionDetails.shape) }),
  personal: [],
  about: [],
  permissions: ({ name }) => [`custom:${name}`],
  apply(org, { customPermissionId: id, changes }): void {
    const definition = known(org, org.customPermissions.byId(id), id);
    org.revise(org.customPermissions, definition, withChanges(definition, changes));
  },
  sentence: ({ name, changes }) => changesInWords(`custom permission ${name}`, changes),
  revert(reversal, { customPermissionId, name, changes }, position): void {
    const registry = reversal.draft.state.customPermissions;
    const { label, description, licensed, requires } = reversal.earlierDetails(
      registry,
      customPermissionId,
      changes,
      position,
    );
    reversal.run({
      type: 'DefineCustomPermission',
      name,
      label: label === null ? name : label,
      description,
      licensed: licensed === null ? false : licensed,
      requires: requires === null ? [] : requires,
    });
  },
});

export const CustomPermissionDeleted = defineEvent('CustomPermissionDeleted', {
  data: z.object(definitionReference),
  personal: [],
  about: [],
  permissions: ({ name }) => [`custom:${name}`],
  apply(org, { customPermissionId: id }): void {
    org.revise(org.customPermissions, known(org, org.customPermissions.byId(id), id), undefined);
  },
  sentence: ({ name }) => `Deleted custom permission ${name}`,
  revert(reversal, { customPermissionId, name }): void {
    const registry = reversal.draft.state.customPermissions;
    reversal.expectNameFree(registry, name);
    const { label, description, licensed, requires } =
      reversal.original(registry, customPermissionId).details.lastKnown() ?? {};
    const { id } = reversal.run({ type: 'DefineCustomPermission', name, label, description, licensed, requires });
    reversal.broughtBack(customPermissionId, id);
  },
});

/** Creates the custom permission of that name, or changes it. */
export function recordCustomPermission(
  draft: Recording,
  name: string,
  details: Changes<CustomPermissionDetails> = {},
): CustomPermission {
  const { state } = draft;
  const held = state.customPermissions.find(name);
  if (held) {
    const changes = effectiveChanges(held.details.current, details);
    if (changes) draft.record(CustomPermissionUpdated, { customPermissionId: held.id, name: nameAt(held), changes });
    return held;
  }
  const id = draft.newId(KEY_PREFIX.customPermission);
  draft.record(CustomPermissionCreated, {
    customPermissionId: id,
    // A grant may have named it first, and names keep the spelling first given.
    name: state.permissions.resolve(`custom:${name}`).name,
    details: presentDetails(details),
  });
  return known(state, state.customPermissions.byId(id), id);
}

export function recordCustomPermissionDeletion(draft: Recording, definition: CustomPermission): void {
  draft.record(CustomPermissionDeleted, { customPermissionId: definition.id, name: nameAt(definition) });
}
