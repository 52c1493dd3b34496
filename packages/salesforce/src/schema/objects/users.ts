import { KEY_PREFIX } from '@permledger/domain';
import {
  ALL_CALLS,
  AUDIT,
  CREATE,
  field,
  ID,
  IS_DELETED,
  lookup,
  MODSTAMP,
  MUST_CREATE,
  MUST_WRITE,
  SET_READERS,
  type SObject,
  text,
  WRITE,
} from '../declare.ts';
import { USER_TYPE } from './sets.ts';

/** The User fields that are kept as details of the user, with the name of each in commands and events. */
export const USER_DETAILS = [
  ['firstName', text('FirstName', 40, WRITE)],
  ['lastName', text('LastName', 80, WRITE)],
  ['alias', text('Alias', 8, { ...WRITE, search: 'all' })],
  ['email', text('Email', 128, { ...WRITE, search: 'email' })],
  ['timeZone', text('TimeZoneSidKey', 40, WRITE)],
  ['locale', text('LocaleSidKey', 40, WRITE)],
  ['language', text('LanguageLocaleKey', 40, WRITE)],
  ['emailEncoding', text('EmailEncodingKey', 40, WRITE)],
] as const;

export const User: SObject = {
  name: 'User',
  keyPrefix: KEY_PREFIX.user,
  summary: 'A user. An inactive one keeps their assignments and has no access.',
  calls: ['create', 'update'],
  readers: [...SET_READERS, 'ManageUsers'],
  showsOwnRecord: true,
  fields: [
    ID,
    text('Username', 80, { ...MUST_WRITE, idLookup: true, indexed: true, search: 'name' }),
    text('Name', 121, {
      search: 'name',
      note: 'As exported, or first and last name. A user that a command made without either shows the username.',
    }),
    ...USER_DETAILS.map(([, detail]) => detail),
    field('IsActive', 'boolean', WRITE),
    lookup('ProfileId', 'Profile', WRITE),
    USER_TYPE,
    text('Title', 80),
    text('Department', 80),
    lookup('ManagerId', 'User'),
    text('FederationIdentifier', 512, { ...WRITE, idLookup: true, note: "The user's external id." }),
    ...AUDIT,
  ],
  children: [
    { name: 'PermissionSetAssignments', object: 'PermissionSetAssignment', field: 'AssigneeId' },
    { name: 'PermissionSetLicenseAssignments', object: 'PermissionSetLicenseAssign', field: 'AssigneeId' },
    { name: 'SessionPermSetActivations', object: 'SessionPermSetActivation', field: 'UserId' },
  ],
};

export const UserLogin: SObject = {
  name: 'UserLogin',
  keyPrefix: '0Yw',
  summary: 'Whether a user is frozen. A frozen user stays active, and has no access.',
  calls: [],
  readers: ['ViewSetup', 'ManageUsers'],
  fields: [ID, lookup('UserId', 'User'), field('IsFrozen', 'boolean')],
};

const SET_OR_GROUP = [
  lookup('PermissionSetId', 'PermissionSet', { ...CREATE, note: 'For a group, its aggregate set.' }),
  lookup('PermissionSetGroupId', 'PermissionSetGroup', CREATE),
];

export const PermissionSetAssignment: SObject = {
  name: 'PermissionSetAssignment',
  keyPrefix: KEY_PREFIX.assignment,
  summary: "A user holds a set, a group, or their profile's set. Only queryAll returns expired and scheduled ones.",
  calls: ALL_CALLS,
  readers: ['ViewSetup', 'AssignPermissionSets', 'ManageUsers'],
  fields: [
    ID,
    lookup('AssigneeId', 'User', MUST_CREATE),
    ...SET_OR_GROUP,
    field('StartDate', 'datetime', { ...CREATE, note: 'Not in Salesforce.' }),
    field('ExpirationDate', 'datetime', WRITE),
    field('IsActive', 'boolean', { derived: true, note: 'It has started and not expired.' }),
    field('IsRevoked', 'boolean', { note: 'Always false: a revoked assignment has no row.' }),
    MODSTAMP,
  ],
};

export const SessionPermSetActivation: SObject = {
  name: 'SessionPermSetActivation',
  keyPrefix: KEY_PREFIX.activation,
  summary: 'A session-based set or group counts in one session.',
  calls: ['create', 'delete'],
  readers: ['ViewSetup', 'ManageSessionPermissionSets'],
  fields: [
    ID,
    text('AuthSessionId', 255, { ...MUST_CREATE, note: 'The `session` that a check names. Any text.' }),
    ...SET_OR_GROUP,
    lookup('UserId', 'User', { ...CREATE, note: 'The caller, if left out.' }),
    text('Description', 255, CREATE),
    IS_DELETED,
    ...AUDIT,
  ],
};
