import {
  ALL_POSITIONS,
  mintId,
  parsePermission,
  type Position,
  prerequisitesOf,
  splitNamespace,
  type Subject,
  toBase62,
  USER_PERMISSION_NEEDS,
  withSuffix,
} from '@permledger/domain';
import type { OrgReader } from '@permledger/domain/org';
import type { Change } from '../records/batch.ts';
import { entityId, stores } from '../records/record-ids.ts';
import { PermissionDependency } from '../schema/objects/grants.ts';
import { AppMenuItem, CustomPermissionDependency, SETUP_ENTITIES } from '../schema/objects/setup-entities.ts';
import { ownDefault } from './stated.ts';

/** The records that put a name to a SetupEntityId. */
export function entityChanges(state: OrgReader, subject: Subject, position: Position): Change[] {
  const entity = SETUP_ENTITIES.find(({ kind }) => kind === subject.kind);
  if (!entity) return [];
  const key = `${subject.kind} ${subject.index}`;
  const { name, namespace } = splitNamespace(subject.name);
  const values = {
    Id: entityId(state, subject, position),
    Name: name,
    DeveloperName: name,
    NamespacePrefix: namespace,
  };

  if (subject.kind === 'custom') {
    const details = state.customPermissions.find(subject.name, position)?.details.at(position);
    if (!details && !state.allSets.some((set) => stores(set, subject, position))) return [[entity.object, key, null]];
    const origin = details ?? { imported: true };
    const { label = ownDefault(origin, name), description, licensed } = details ?? {};
    return [
      [
        entity.object,
        key,
        {
          ...values,
          MasterLabel: label,
          Description: description,
          IsLicensed: licensed,
          Language: ownDefault(origin, 'en_US'),
        },
      ],
    ];
  }
  if (subject.kind !== 'app') return [[entity.object, key, values]];
  const menuItem = {
    ...values,
    Id: mintId(AppMenuItem.keyPrefix, subject.index),
    ApplicationId: values.Id,
    Type: 'TabSet',
  };
  return [
    [entity.object, key, values],
    [AppMenuItem.name, key, menuItem],
  ];
}

/** Every dependency that a definition has ever had, as it now stands: defining one permission can complete another's. */
export function* customDependencyChanges(state: OrgReader, position: Position): Generator<Change> {
  const { customPermissions, permissions } = state;
  for (const [index, definition] of customPermissions.all.entries()) {
    const everRequired = new Set(
      definition.details.changesIn(ALL_POSITIONS).flatMap((at) => definition.details.at(at)?.requires ?? []),
    );
    const required = new Set(
      definition.details.at(position)?.requires?.map((name) => customPermissions.find(name, position)),
    );
    for (const name of everRequired) {
      const subject = permissions.subject('custom', name);
      if (!subject) continue;
      const other = customPermissions.find(name, position);
      const Id = withSuffix(CustomPermissionDependency.keyPrefix + toBase62(index, 6) + toBase62(subject.index, 6));
      const values = other &&
        required.has(other) && { Id, CustomPermissionId: definition.id, RequiredCustomPermissionId: other.id };
      yield [CustomPermissionDependency.name, Id, values || null];
    }
  }
}

/** The domain's own table, which is the same for every org. */
export function permissionDependencyChanges(): Change[] {
  return [...USER_PERMISSION_NEEDS.keys()]
    .flatMap((name) => prerequisitesOf({ kind: 'system', name }).map((need) => ({ name, need: parsePermission(need) })))
    .map(({ name, need }, index) => [
      PermissionDependency.name,
      index,
      {
        Id: mintId(PermissionDependency.keyPrefix, index),
        Permission: name,
        PermissionType: 'User Permission',
        RequiredPermission: need.action ? `${need.name}<${need.action}>` : need.name,
        RequiredPermissionType: need.action ? 'Object Permission' : 'User Permission',
      },
    ]);
}
