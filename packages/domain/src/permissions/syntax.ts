import { LedgerError, quoted } from '../errors/ledger-error.ts';
import { nearestName } from '../ids/names.ts';
import { LIMITS } from '../limits.ts';

/** Each kind of permission with its actions. A kind without actions is simply held or not: `custom:Refunds`. */
export const PERMISSION_KINDS = {
  object: ['read', 'create', 'edit', 'delete', 'viewAll', 'modifyAll', 'viewAllFields'],
  field: ['read', 'edit'],
  tab: ['available', 'visible'],
  system: [],
  custom: [],
  apexClass: [],
  apexPage: [],
  app: [],
  flow: [],
  recordType: [],
  customMetadataType: [],
  customSetting: [],
  agent: [],
  connectedApp: [],
  serviceProvider: [],
  externalClientApp: [],
  externalCredentialPrincipal: [],
  externalDataSource: [],
  emailRoutingAddress: [],
  orgWideEmailAddress: [],
  invocableAction: [],
  messagingChannel: [],
  servicePresenceStatus: [],
  genComputingSummaryDef: [],
} as const satisfies Record<string, readonly string[]>;

export type PermissionKind = keyof typeof PERMISSION_KINDS;
export type PermissionAction = (typeof PERMISSION_KINDS)[PermissionKind][number];

export interface PermissionParts {
  readonly kind: PermissionKind;
  /** What the permission is about: `Account`, `Account.Rating`, `ViewSetup`. */
  readonly name: string;
  readonly action?: PermissionAction | undefined;
}

const KINDS = Object.keys(PERMISSION_KINDS) as PermissionKind[];
const KIND_BY_FOLDED = new Map(KINDS.map((kind) => [kind.toLowerCase(), kind]));
const PRINTABLE = /^[^\p{Cc}\s](?:\P{Cc}*[^\p{Cc}\s])?$/u;
const OBJECT_NAME = /^[^\p{Cc}\s:.]+$/u;
const FIELD_NAME = /^[^\p{Cc}\s:.]+\.[^\p{Cc}\s:]+$/u;

export function formatPermission({ kind, name, action }: PermissionParts): string {
  return action ? `${kind}:${name}:${action}` : `${kind}:${name}`;
}

/** Kind and action ignore case and come back in our spelling; the name comes back as given. */
export function parsePermission(text: string): PermissionParts {
  if (text.length > LIMITS.permissionLength) refuse(text, `it is over ${LIMITS.permissionLength} characters long`);
  const colon = text.indexOf(':');
  if (colon < 0) refuse(text, 'it must start with its kind and a colon');
  const kind = KIND_BY_FOLDED.get(text.slice(0, colon).toLowerCase());
  if (!kind) refuse(text, `its kind is unknown (the nearest is ${nearestName(text.slice(0, colon), KINDS)})`);

  const actions: readonly PermissionAction[] = PERMISSION_KINDS[kind];
  let name = text.slice(colon + 1);
  let action: PermissionAction | undefined;
  if (actions.length > 0) {
    const last = name.lastIndexOf(':');
    const given = name.slice(last + 1).toLowerCase();
    action = actions.find((known) => known.toLowerCase() === given);
    if (last < 0 || !action) refuse(text, `it must end in one of :${actions.join(', :')}`);
    name = name.slice(0, last);
  }
  if (kind === 'field') {
    if (!FIELD_NAME.test(name)) refuse(text, 'a field is written Object.Field');
  } else if (kind === 'object' || kind === 'system') {
    if (!OBJECT_NAME.test(name)) refuse(text, 'its name must be one word, with no dot or further colon');
  } else if (!PRINTABLE.test(name)) {
    refuse(text, 'its name is empty, or has control characters or spaces around it');
  }
  return { kind, name, action };
}

/** `Account` for `Account.Rating`. */
export function objectOfField(field: string): string {
  return field.slice(0, field.indexOf('.'));
}

function refuse(text: string, cause: string): never {
  throw new LedgerError('INVALID_PERMISSION', `${quoted(text)} is not a permission: ${cause}.`, {
    permission: text.slice(0, LIMITS.permissionLength),
  });
}
