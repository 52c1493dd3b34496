import { commandSchema } from '@permledger/domain';
import { ADA, BOB, READ } from '@permledger/ledger/testing';
import fc from 'fast-check';

// Random writes of every kind. Those for Salesforce's API name records, which the test turns into ids.

export const BOT = 'bot@example.com';
export const USERS = [BOT, ADA, BOB, 'admin@permledger.local'];
export const DELEGATED = ['Sales', 'Support', 'Team'];
export const SETS = [...DELEGATED, 'Payroll', 'LedgerAdministrator'];
export const RIGHTS = ['system:ViewSetup', 'system:AssignPermissionSets', 'system:ManageUsers'];

const oneOf = (values) => fc.constantFrom(...values);
const user = oneOf([...USERS, ADA, BOB, BOT.toUpperCase(), 'bot-id', 'external:bot-id']);
const set = oneOf([...SETS, ...DELEGATED]);
const date = oneOf(['2026-03-02', '2026-06-01', '2020-01-01']);
const permissions = fc.subarray([READ, ...RIGHTS], { minLength: 1 });

const BY_FIELD = {
  user,
  to: user,
  from: user,
  username: oneOf([...USERS, 'new@example.com']),
  permissionSet: set,
  permissionSets: fc.array(set, { minLength: 1, maxLength: 2 }),
  group: fc.constant('Team'),
  permissions,
  allOf: fc.tuple(permissions, permissions),
  startsAt: date,
  expiresAt: date,
};

/** Made from the schemas, so that a new command is tried as soon as it exists. */
function commandsLike(schema) {
  const { properties, required } = schema.toJSONSchema();
  const valueOf = (name, { const: only, enum: choices, type }) => {
    if (only ?? choices) return oneOf(choices ?? [only]);
    const other = { boolean: fc.boolean(), integer: fc.constant(1), array: fc.constant(['Other']) }[type];
    const value = BY_FIELD[name] ?? other ?? fc.constant('Other');
    return schema.shape[name].safeParse(null).success ? fc.option(value) : value;
  };
  const fields = Object.entries(properties).map(([name, field]) => [name, valueOf(name, field)]);
  return fc.record(Object.fromEntries(fields), { requiredKeys: required });
}

const anyOf = (schemas) => fc.oneof(...schemas.map(commandsLike));
const aboutAssignments = commandSchema.options.filter(({ shape }) => /Assign/.test(shape.type.value));
// Commands made from the schemas are nearly all refused, so these are the ones that a delegate may often send.
const withinReach = fc.record({
  type: oneOf(['EnsureAssignment', 'RevokeAssignment']),
  user: oneOf([ADA, BOB]),
  permissionSet: oneOf(DELEGATED),
});
const command = fc.oneof(anyOf(commandSchema.options), anyOf(aboutAssignments), anyOf(aboutAssignments), withinReach);
const body = fc.record(
  { commands: fc.array(command, { minLength: 1, maxLength: 2 }), dryRun: oneOf([false, false, false, true]) },
  { requiredKeys: ['commands'] },
);

const about = { user: oneOf(USERS), set };
const kind = (name, fields = {}) => fc.record({ kind: fc.constant(name), ...fields });

export const request = fc.oneof(
  { weight: 5, arbitrary: kind('commands', { body }) },
  { weight: 5, arbitrary: kind('kafka', { body }) },
  { weight: 3, arbitrary: kind('insertAssignment', { ...about, inCollection: fc.boolean() }) },
  kind('extendAssignment', about),
  kind('deleteAssignment', about),
  kind('updateSet', about),
  kind('updateUser', about),
  kind('createToken', about),
  kind('rotateToken'),
  kind('importAssignment', about),
  kind('revert', { back: fc.nat(8) }),
);

/** What an administrator may do meanwhile: a delegated set or group comes to give a right, or ceases to. */
export const interference = kind('administrator', {
  command: fc.oneof(
    fc.record({
      type: fc.constant('GrantPermissions'),
      permissionSet: fc.constant('Support'),
      permissions,
      withPrerequisites: fc.constant(true),
    }),
    fc.constant({ type: 'RevokePermissions', permissionSet: 'Support', permissions: RIGHTS, withDependants: true }),
    fc.record({
      type: oneOf(['AddGroupMember', 'RemoveGroupMember']),
      group: fc.constant('Team'),
      permissionSet: oneOf(['Support', 'LedgerAdministrator']),
    }),
    fc.record({
      type: oneOf(['EnsureAssignment', 'RevokeAssignment']),
      user: oneOf([ADA, BOT]),
      permissionSet: fc.constant('Payroll'),
    }),
  ),
});
