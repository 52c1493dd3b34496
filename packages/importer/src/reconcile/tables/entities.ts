import { formatPermission, type PermissionKind } from '@permledger/domain';
import { recordCustomPermission } from '@permledger/domain/commits';
import type { Steps } from '@permledger/scheduler';
import {
  ENTITY_OBJECTS,
  type EntityAccessRow,
  type ExportTable,
  type SetReference,
  tablesOf,
} from '../../batch/tables.ts';
import type { Importing } from '../importing.ts';
import type { RowFaults } from '../row-errors.ts';
import { parentFinder, planSwitches } from './permissions.ts';

interface EntityType {
  readonly type: string;
  readonly prefix: string;
  /** The first is that of an entity whose name is not known. */
  readonly kinds: readonly [PermissionKind, ...PermissionKind[]];
  /** The object whose export has the names. */
  readonly names?: (typeof ENTITY_OBJECTS)[number];
}

const TYPES: readonly EntityType[] = [
  { type: 'ApexClass', prefix: '01p', kinds: ['apexClass'], names: 'ApexClass' },
  { type: 'ApexPage', prefix: '066', kinds: ['apexPage'], names: 'ApexPage' },
  { type: 'CustomPermission', prefix: '0CP', kinds: ['custom'], names: 'CustomPermission' },
  { type: 'TabSet', prefix: '02u', kinds: ['app'], names: 'AppMenuItem' },
  { type: 'FlowDefinition', prefix: '300', kinds: ['flow'], names: 'FlowDefinitionView' },
  {
    type: 'CustomEntityDefinition',
    prefix: '01I',
    kinds: ['customSetting', 'customMetadataType'],
    names: 'EntityDefinition',
  },
  { type: 'ConnectedApplication', prefix: '0H4', kinds: ['connectedApp'], names: 'ConnectedApplication' },
  { type: 'BotDefinition', prefix: '0Xx', kinds: ['agent'] },
  { type: 'ServiceProvider', prefix: '0SP', kinds: ['serviceProvider'] },
  { type: 'ExternalClientApplication', prefix: '0xI', kinds: ['externalClientApp'] },
  { type: 'ExternalCredentialParameter', prefix: '0pu', kinds: ['externalCredentialPrincipal'] },
  { type: 'EmailRoutingAddress', prefix: '0ER', kinds: ['emailRoutingAddress'] },
  { type: 'OrgWideEmailAddress', prefix: '0D2', kinds: ['orgWideEmailAddress'] },
  { type: 'StandardInvocableActionType', prefix: '0IA', kinds: ['invocableAction'] },
  { type: 'MessagingChannel', prefix: '0Mj', kinds: ['messagingChannel'] },
];

function typeOf({ type, entityId }: EntityAccessRow): EntityType | undefined {
  return TYPES.find((each) =>
    type === undefined ? entityId?.startsWith(each.prefix) : each.type.toLowerCase() === type.toLowerCase(),
  );
}

function kindOf({ kinds: [first] }: EntityType, name: string | undefined): PermissionKind {
  return first === 'customSetting' && name?.endsWith('__mdt') ? 'customMetadataType' : first;
}

function namesById(tables: readonly ExportTable[]): Map<string, string> {
  const rows = tablesOf(tables, ...ENTITY_OBJECTS).flatMap((table) => table.rows);
  return new Map(rows.map(({ entityId, name }) => [entityId, name]));
}

/** The permissions that the tables have a name for, each with the set that a row gives it to, if any. */
export function* namedEntitiesOf(
  tables: readonly ExportTable[],
): Generator<{ permission: string; set?: SetReference }> {
  for (const { object, rows } of tablesOf(tables, ...ENTITY_OBJECTS)) {
    const type = TYPES.find(({ names }) => names === object);
    if (type) for (const { name } of rows) yield { permission: formatPermission({ kind: kindOf(type, name), name }) };
  }
  const names = namesById(tables);
  for (const row of tablesOf(tables, 'SetupEntityAccess').flatMap(({ rows }) => rows)) {
    const [type, name] = [typeOf(row), row.name ?? names.get(row.entityId ?? '')];
    if (type && name !== undefined)
      yield { permission: formatPermission({ kind: kindOf(type, name), name }), set: row.set };
  }
}

/** The kinds of permission of which these tables tell: those that have a row, or an export of their names. */
export function entityKindsOf(tables: readonly ExportTable[]): PermissionKind[] {
  const withRows = new Set(tablesOf(tables, 'SetupEntityAccess').flatMap(({ rows }) => rows.map(typeOf)));
  const isTold = (type: EntityType): boolean =>
    withRows.has(type) || tables.some(({ object }) => object === type.names);
  return TYPES.filter(isTold).flatMap(({ kinds }) => kinds);
}

/** Adds the rows of SetupEntityAccess to their sets' plans, under the names that the batch's other tables give. */
export function* takeEntityAccess(importing: Importing, tables: readonly ExportTable[], faults: RowFaults): Steps {
  const { draft, state, warnings } = importing;
  const access = tablesOf(tables, 'SetupEntityAccess');
  const companions = tablesOf(tables, ...ENTITY_OBJECTS);
  if (access.length === 0) {
    for (const { file } of companions)
      warnings.add('skippedFile', `${file} (only names: import it with the SetupEntityAccess export)`);
    return;
  }
  const names = namesById(tables);
  // Such an export is often of one type, so it speaks only for the types that it has or brings names for.
  const covered = new Set(
    TYPES.filter((type) => importing.snapshot && companions.some(({ object }) => object === type.names)),
  );
  const find = parentFinder(importing);

  yield* faults.eachOf(access, (row, file) => {
    const type = typeOf(row);
    if (!type) return warnings.add('unknownEntityType', row.type ?? row.entityId ?? '');
    covered.add(type);
    const set = find(row.set);
    if (!set) return;
    const { entityId = '', name = names.get(entityId) } = row;
    const [unnamedKind] = type.kinds;
    const kind = kindOf(type, name);
    const byId = formatPermission({ kind: unnamedKind, name: entityId });
    const plan = importing.planOf(set);
    if (importing.mirror) for (const each of type.kinds) plan.covered.add(each);
    if (name === undefined) {
      for (const each of type.kinds) plan.unnamed.add(each);
      warnings.add('unnamedEntity', `${type.type} ${entityId}${type.names ? ` (export ${type.names} too)` : ''}`);
    } else {
      // An earlier import may have known it by its id alone.
      if (entityId !== '' && state.permissions.find(byId)) plan.switch(byId, false);
      if (kind === 'custom' && !state.customPermissions.find(name)) recordCustomPermission(draft, name);
    }
    planSwitches(
      importing,
      set,
      { line: row.line, enabled: [name === undefined ? byId : formatPermission({ kind, name })], disabled: [] },
      file,
    );
  });
  const isOfOneSet = access.every((table) => table.oneSet);
  if (importing.mirror && !isOfOneSet)
    for (const kind of [...covered].flatMap((type) => type.kinds)) importing.mirrored.add(kind);
}
