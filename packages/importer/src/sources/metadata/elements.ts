import type { PermissionAction, PermissionKind } from '@permledger/domain';

/** An element whose entries each switch the permissions of one subject on or off. */
export interface RowElement {
  readonly kind: PermissionKind;
  /** The child that names the subject. */
  readonly subject: string;
  /** The children that hold a boolean, in the order of `actions`. A tab has a `visibility` instead. */
  readonly flags: readonly string[];
  readonly actions: readonly (PermissionAction | undefined)[];
}

function access(kind: PermissionKind, subject: string, flag = 'enabled'): RowElement {
  return { kind, subject, flags: [flag], actions: [undefined] };
}

const tabs: RowElement = { kind: 'tab', subject: 'tab', flags: [], actions: ['available', 'visible'] };

export const ROW_ELEMENTS: ReadonlyMap<string, RowElement> = new Map<string, RowElement>([
  [
    'objectPermissions',
    {
      kind: 'object',
      subject: 'object',
      flags: [
        'allowRead',
        'allowCreate',
        'allowEdit',
        'allowDelete',
        'viewAllRecords',
        'modifyAllRecords',
        'viewAllFields',
      ],
      actions: ['read', 'create', 'edit', 'delete', 'viewAll', 'modifyAll', 'viewAllFields'],
    },
  ],
  ['fieldPermissions', { kind: 'field', subject: 'field', flags: ['readable', 'editable'], actions: ['read', 'edit'] }],
  ['tabSettings', tabs],
  ['tabVisibilities', tabs],
  ['userPermissions', access('system', 'name')],
  ['customPermissions', access('custom', 'name')],
  ['classAccesses', access('apexClass', 'apexClass')],
  ['pageAccesses', access('apexPage', 'apexPage')],
  ['applicationVisibilities', access('app', 'application', 'visible')],
  ['recordTypeVisibilities', access('recordType', 'recordType', 'visible')],
  ['flowAccesses', access('flow', 'flow')],
  ['customMetadataTypeAccesses', access('customMetadataType', 'name')],
  ['customSettingAccesses', access('customSetting', 'name')],
  ['agentAccesses', access('agent', 'agentName')],
  ['externalCredentialPrincipalAccesses', access('externalCredentialPrincipal', 'externalCredentialPrincipal')],
  ['externalDataSourceAccesses', access('externalDataSource', 'externalDataSource')],
  ['emailRoutingAddressAccesses', access('emailRoutingAddress', 'name')],
  ['servicePresenceStatusAccesses', access('servicePresenceStatus', 'servicePresenceStatus')],
  ['genComputingSummaryDefAccesses', access('genComputingSummaryDef', 'configName')],
]);

/** Sets and profiles have different words for the same three states. The bits follow the tab's `actions`. */
export const TAB_VISIBILITY: ReadonlyMap<string, number> = new Map([
  ['visible', 0b11],
  ['defaulton', 0b11],
  ['available', 0b01],
  ['defaultoff', 0b01],
  ['none', 0],
  ['hidden', 0],
]);

/** Known to grant nothing, and kept as they are. */
export const OPAQUE_ELEMENTS: ReadonlySet<string> = new Set([
  'loginIpRanges',
  'loginHours',
  'loginFlows',
  'categoryGroupVisibilities',
  'profileActionOverrides',
  'enrichments',
]);

/** The name comes from the file's name, and a group's status is Salesforce's own bookkeeping. */
export const IGNORED_ELEMENTS: ReadonlySet<string> = new Set(['fullName', 'status']);

/** The element that a one-entry fragment stands for: `fieldPermissions` for the root `FieldPermission`. */
export function elementOfFragment(root: string): string {
  const singular = root.replace(/^(PermissionSet(?=.))?(.)/, (_whole, _prefix, first: string) => first.toLowerCase());
  const plurals = [singular, `${singular}s`, `${singular}es`, singular.replace(/y$/, 'ies')];
  return plurals.find((plural) => ROW_ELEMENTS.has(plural)) ?? singular;
}
