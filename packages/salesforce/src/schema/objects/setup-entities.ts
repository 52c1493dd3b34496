import { KEY_PREFIX, type PermissionKind } from '@permledger/domain';
import {
  AUDIT,
  type ChildRelationship,
  field,
  GROUP_READERS,
  ID,
  IS_DELETED,
  LANGUAGE,
  lookup,
  picklist,
  type SObject,
  text,
  VIEW_SETUP,
} from '../declare.ts';

export interface SetupEntity {
  readonly kind: PermissionKind;
  /** The value of SetupEntityType. */
  readonly type: string;
  /** The object that holds the names behind SetupEntityId. */
  readonly object: string;
  readonly keyPrefix: string;
}

function entity(kind: PermissionKind, type: string, keyPrefix: string, object = type): SetupEntity {
  return { kind, type, keyPrefix, object };
}

/** The kinds of permission that appear as SetupEntityAccess rows. Ids hold a place in this list: only add at its end. */
export const SETUP_ENTITIES: readonly SetupEntity[] = [
  entity('custom', 'CustomPermission', KEY_PREFIX.customPermission),
  entity('apexClass', 'ApexClass', '01p'),
  entity('apexPage', 'ApexPage', '066'),
  entity('app', 'TabSet', '02u', 'CustomApplication'),
  entity('flow', 'FlowDefinition', '300'),
  entity('customMetadataType', 'CustomEntityDefinition', '01I'),
  entity('customSetting', 'CustomEntityDefinition', '01I'),
  entity('agent', 'BotDefinition', '0Xx'),
  entity('connectedApp', 'ConnectedApplication', '0H4'),
  entity('serviceProvider', 'ServiceProvider', '0SP'),
  entity('externalClientApp', 'ExternalClientApplication', '0xI'),
  entity('externalCredentialPrincipal', 'ExternalCredentialParameter', '0pu'),
  entity('emailRoutingAddress', 'EmailRoutingAddress', '0ER'),
  entity('orgWideEmailAddress', 'OrgWideEmailAddress', '0D2'),
  entity('invocableAction', 'StandardInvocableActionType', '0IA'),
  entity('messagingChannel', 'MessagingChannel', '0Mj'),
];

const ACCESS_ITEMS: ChildRelationship = {
  name: 'SetupEntityAccessItems',
  object: 'SetupEntityAccess',
  field: 'SetupEntityId',
};

export const CustomPermission: SObject = {
  name: 'CustomPermission',
  keyPrefix: KEY_PREFIX.customPermission,
  summary: 'A custom permission that is defined, or that a set holds without a definition.',
  calls: [],
  readers: GROUP_READERS,
  fields: [
    ID,
    text('DeveloperName', 80, { indexed: true, search: 'name' }),
    text('MasterLabel', 80, { search: 'name' }),
    text('Description', 255, { search: 'all' }),
    LANGUAGE,
    text('NamespacePrefix', 15),
    field('IsLicensed', 'boolean'),
    field('IsProtected', 'boolean', { note: 'Always false.' }),
    IS_DELETED,
    ...AUDIT,
  ],
  children: [
    ACCESS_ITEMS,
    { name: 'CustomPermissionItem', object: 'CustomPermissionDependency', field: 'CustomPermissionId' },
    {
      name: 'CustomPermissionDependencyItem',
      object: 'CustomPermissionDependency',
      field: 'RequiredCustomPermissionId',
    },
  ],
};

export const CustomPermissionDependency: SObject = {
  name: 'CustomPermissionDependency',
  keyPrefix: '0PD',
  summary: 'One custom permission needs another.',
  calls: [],
  readers: VIEW_SETUP,
  fields: [
    ID,
    lookup('CustomPermissionId', 'CustomPermission'),
    lookup('RequiredCustomPermissionId', 'CustomPermission'),
    IS_DELETED,
    ...AUDIT,
  ],
};

export const AppMenuItem: SObject = {
  name: 'AppMenuItem',
  keyPrefix: '0DS',
  summary: 'An app, for queries that reach SetupEntityId through ApplicationId.',
  calls: [],
  readers: VIEW_SETUP,
  fields: [
    ID,
    field('ApplicationId', 'reference', { referenceTo: ['CustomApplication'] }),
    text('Name', 255),
    text('Label', 255, { note: 'Always null: no source states it.' }),
    text('NamespacePrefix', 15),
    picklist('Type', ['TabSet']),
  ],
};

const NAME_FIELDS = [
  ID,
  text('Name', 255, { indexed: true }),
  text('DeveloperName', 255, { note: 'The same as `Name`.' }),
  text('NamespacePrefix', 15),
];

/** The objects that hold nothing but names: one record for each that the org has mentioned. */
export const NAME_OBJECTS: readonly SObject[] = [
  ...new Map(SETUP_ENTITIES.map(({ object, keyPrefix }) => [object, keyPrefix])),
]
  .filter(([name]) => name !== CustomPermission.name)
  .map(([name, keyPrefix]) => ({
    name,
    keyPrefix,
    summary: 'The name behind a SetupEntityId.',
    calls: [],
    readers: VIEW_SETUP,
    fields: NAME_FIELDS,
    children: [ACCESS_ITEMS],
  }));
