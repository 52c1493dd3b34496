import { type SetKind, splitNamespace, withNamespace } from '@permledger/domain';
import { type Draft, heldMembership } from '@permledger/domain/commits';
import { nameAt, type PermissionSet } from '@permledger/domain/org';
import { SalesforceError } from '../errors.ts';
import type { Input } from './input.ts';
import { switchPermissions } from './switch-permissions.ts';
import {
  badReference,
  gone,
  readOnly,
  referenced,
  referencedSet,
  run,
  setWithId,
  target,
  targetLink,
  type Writer,
} from './writer.ts';

function withUserPermissions(draft: Draft, kind: SetKind, id: string, input: Input): string {
  switchPermissions(draft, target(draft.state.sets[kind], id), input.userPermissions);
  return id;
}

/** A name field leaves the namespace out, so sending it back must not move the record out of its package. */
function newName(set: PermissionSet, name: string | undefined): string | undefined {
  const { namespace } = splitNamespace(nameAt(set));
  return name && withNamespace(name, namespace);
}

function plainSet({ state }: Draft, id: string): PermissionSet {
  const set = setWithId(state, id);
  if (!set) throw gone(id);
  if (set.kind === 'set') return set;
  throw readOnly(`This permission set belongs to the ${set.kind} ${nameAt(set)}, and cannot be modified.`);
}

export const PermissionSetWriter: Writer = {
  like: 'CreatePermissionSet',
  registry: (state) => state.sets.set,
  create(draft, input) {
    const id = run(draft, {
      type: 'CreatePermissionSet',
      name: input.required('Name'),
      label: input.text('Label'),
      description: input.text('Description'),
      activationRequired: input.flag('HasActivationRequired'),
      license: input.text('LicenseId'),
    });
    return withUserPermissions(draft, 'set', id, input);
  },
  update(draft, id, input) {
    const set = plainSet(draft, id);
    run(draft, {
      type: 'UpdatePermissionSet',
      permissionSet: set.id,
      name: newName(set, input.text('Name')),
      label: input.text('Label'),
      description: input.change('Description'),
      activationRequired: input.flag('HasActivationRequired'),
    });
    switchPermissions(draft, set, input.userPermissions);
  },
  delete: (draft, id) => run(draft, { type: 'DeletePermissionSet', permissionSet: plainSet(draft, id).id }),
};

export const ProfileWriter: Writer = {
  like: 'CreateProfile',
  registry: (state) => state.sets.profile,
  create(draft, input) {
    const details = { description: input.text('Description'), userLicense: input.text('UserLicenseId') };
    const id = run(draft, { type: 'CreateProfile', name: input.required('Name'), ...details });
    return withUserPermissions(draft, 'profile', id, input);
  },
  update(draft, id, input) {
    const profile = target(draft.state.sets.profile, id).id;
    run(draft, { type: 'UpdateProfile', profile, name: input.text('Name'), description: input.change('Description') });
    withUserPermissions(draft, 'profile', profile, input);
  },
  delete: (draft, id) => run(draft, { type: 'DeleteProfile', profile: target(draft.state.sets.profile, id).id }),
};

export const GroupWriter: Writer = {
  like: 'CreatePermissionSetGroup',
  registry: (state) => state.sets.group,
  create: (draft, input) =>
    run(draft, {
      type: 'CreatePermissionSetGroup',
      name: input.required('DeveloperName'),
      label: input.text('MasterLabel'),
      description: input.text('Description'),
      activationRequired: input.flag('HasActivationRequired'),
      language: input.text('Language'),
    }),
  update(draft, id, input) {
    const group = target(draft.state.sets.group, id);
    run(draft, {
      type: 'UpdatePermissionSetGroup',
      group: group.id,
      name: newName(group, input.text('DeveloperName')),
      label: input.text('MasterLabel'),
      description: input.change('Description'),
      activationRequired: input.flag('HasActivationRequired'),
      language: input.change('Language'),
    });
  },
  delete: (draft, id) => run(draft, { type: 'DeletePermissionSetGroup', group: target(draft.state.sets.group, id).id }),
};

export const MutingSetWriter: Writer = {
  like: 'CreateMutingPermissionSet',
  registry: (state) => state.sets.muting,
  create(draft, input) {
    const details = { label: input.text('MasterLabel'), language: input.text('Language') };
    const id = run(draft, { type: 'CreateMutingPermissionSet', name: input.required('DeveloperName'), ...details });
    return withUserPermissions(draft, 'muting', id, input);
  },
  update(draft, id, input) {
    const set = target(draft.state.sets.muting, id);
    const details = { label: input.text('MasterLabel'), language: input.change('Language') };
    run(draft, {
      type: 'UpdateMutingPermissionSet',
      mutingSet: set.id,
      name: newName(set, input.text('DeveloperName')),
      ...details,
    });
    switchPermissions(draft, set, input.userPermissions);
  },
  delete: (draft, id) =>
    run(draft, { type: 'DeleteMutingPermissionSet', mutingSet: target(draft.state.sets.muting, id).id }),
};

export const ComponentWriter: Writer = {
  like: 'AddGroupMember',
  create(draft, input) {
    const group = referenced(draft.state.sets.group, input, 'PermissionSetGroupId');
    const member = referencedSet(draft.state, input, 'PermissionSetId');
    if (member.ownedSetId !== member.id)
      throw badReference('PermissionSetId', `the set of a ${member.kind} cannot join a group`);
    const held = heldMembership(group, member);
    if (held)
      throw new SalesforceError('DUPLICATE_VALUE', `Duplicate row exists in PermissionSetGroupComponent: [${held.id}]`);
    return run(draft, { type: 'AddGroupMember', group: group.id, permissionSet: member.id });
  },
  delete(draft, id) {
    const { group, member } = targetLink(draft.state, draft.state.memberships, id);
    run(draft, { type: 'RemoveGroupMember', group: group.id, permissionSet: member.id });
  },
};
