import { LedgerError } from '@permledger/domain';
import type { Draft } from '@permledger/domain/commits';
import { nameAt, type OrgReader, type PermissionSet } from '@permledger/domain/org';
import { type ErrorCode, SalesforceError } from '../errors.ts';
import { isProfileAssignmentId } from '../records/record-ids.ts';
import { USER_DETAILS } from '../schema/objects/users.ts';
import { type Input, missingFields } from './input.ts';
import { badReference, readOnly, referenced, referencedSet, run, target, targetLink, type Writer } from './writer.ts';

/** Salesforce words some duplicates in a way of its own, which scripts match on. */
function wordingDuplicates<Result>(errorCode: ErrorCode, opening: string, write: () => Result): Result {
  try {
    return write();
  } catch (error) {
    if (!(error instanceof LedgerError) || !error.code.startsWith('DUPLICATE_')) throw error;
    throw new SalesforceError(errorCode, `${opening}. ${error.message}`);
  }
}

function detailsOf<Value>(read: (field: string) => Value): Partial<Record<(typeof USER_DETAILS)[number][0], Value>> {
  return Object.fromEntries(USER_DETAILS.map(([detail, field]) => [detail, read(field.name)]));
}

function profileOf({ state }: Draft, input: Input): string | null | undefined {
  return input.change('ProfileId') && referenced(state.sets.profile, input, 'ProfileId').id;
}

export const UserWriter: Writer = {
  like: 'CreateUser',
  registry: (state) => state.users,
  create(draft, input) {
    const details = { ...detailsOf((field) => input.text(field)), profile: profileOf(draft, input) ?? undefined };
    return wordingDuplicates('DUPLICATE_USERNAME', 'Duplicate Username', () =>
      run(draft, {
        type: 'CreateUser',
        username: input.required('Username'),
        externalId: input.text('FederationIdentifier'),
        active: input.flag('IsActive'),
        ...details,
      }),
    );
  },
  update(draft, id, input) {
    const user = target(draft.state.users, id).id;
    const [active, profile] = [input.flag('IsActive'), profileOf(draft, input)];
    wordingDuplicates('DUPLICATE_USERNAME', 'Duplicate Username', () =>
      run(draft, {
        type: 'UpdateUser',
        user,
        username: input.text('Username'),
        externalId: input.change('FederationIdentifier'),
        ...detailsOf((field) => input.change(field)),
      }),
    );
    // In this order, no step needs a seat that the user will not hold in the end.
    if (active === false) run(draft, { type: 'DeactivateUser', user });
    if (profile !== undefined) run(draft, { type: 'ChangeUserProfile', user, profile });
    if (active === true) run(draft, { type: 'ActivateUser', user });
  },
};

/** A group can be given by its own id or, as the sf CLI does, by that of its aggregate set. */
function setOrGroupOf(state: OrgReader, input: Input): PermissionSet {
  const set = input.text('PermissionSetId') && referencedSet(state, input, 'PermissionSetId');
  const group = input.text('PermissionSetGroupId') && referenced(state.sets.group, input, 'PermissionSetGroupId');
  if (set && group && set !== group) {
    const message = 'Give PermissionSetId or PermissionSetGroupId, not both.';
    throw new SalesforceError('FIELD_INTEGRITY_EXCEPTION', message, ['PermissionSetId', 'PermissionSetGroupId']);
  }
  const chosen = set || group;
  if (!chosen) throw missingFields(['PermissionSetId']);
  if (chosen.kind === 'set' || chosen.kind === 'group') return chosen;
  const what = chosen.kind === 'profile' ? `the set of the profile ${nameAt(chosen)}` : 'a muting set';
  throw badReference('PermissionSetId', `${what} cannot be assigned`);
}

function targetAssignment({ state }: Draft, id: string): { user: string; permissionSet: string } {
  if (isProfileAssignmentId(id))
    throw readOnly("This assignment stands for the user's profile. Change ProfileId instead.");
  const { user, set } = targetLink(state, state.assignments, id);
  return { user: user.id, permissionSet: set.id };
}

export const AssignmentWriter: Writer = {
  like: 'AssignPermissionSet',
  create(draft, input) {
    const user = referenced(draft.state.users, input, 'AssigneeId').id;
    const permissionSet = setOrGroupOf(draft.state, input).id;
    const period = { startsAt: input.text('StartDate'), expiresAt: input.text('ExpirationDate') };
    return wordingDuplicates('DUPLICATE_VALUE', 'Duplicate PermissionSetAssignment', () =>
      run(draft, { type: 'AssignPermissionSet', user, permissionSet, ...period }),
    );
  },
  update(draft, id, input) {
    const assignment = targetAssignment(draft, id);
    const expiresAt = input.change('ExpirationDate');
    if (expiresAt !== undefined) run(draft, { type: 'ChangeAssignmentExpiry', ...assignment, expiresAt });
  },
  delete: (draft, id) => run(draft, { type: 'RevokeAssignment', ...targetAssignment(draft, id) }),
};

export const ActivationWriter: Writer = {
  like: 'ActivateSessionPermissionSet',
  create: (draft, input) =>
    run(draft, {
      type: 'ActivateSessionPermissionSet',
      user: (input.text('UserId') ? referenced(draft.state.users, input, 'UserId') : draft.actor).id,
      permissionSet: setOrGroupOf(draft.state, input).id,
      session: input.required('AuthSessionId'),
      description: input.text('Description'),
    }),
  delete(draft, id) {
    const { user, set, session } = targetLink(draft.state, draft.state.activations, id);
    run(draft, { type: 'DeactivateSessionPermissionSet', user: user.id, permissionSet: set.id, session });
  },
};

export const SeatWriter: Writer = {
  like: 'AssignPermissionSetLicense',
  create: (draft, input) =>
    run(draft, {
      type: 'AssignPermissionSetLicense',
      user: referenced(draft.state.users, input, 'AssigneeId').id,
      license: referenced(draft.state.licenses.permissionSet, input, 'PermissionSetLicenseId').id,
    }),
  delete(draft, id) {
    const { user, license } = targetLink(draft.state, draft.state.licenseAssignments, id);
    run(draft, { type: 'RevokePermissionSetLicense', user: user.id, license: license.id });
  },
};
