import { normalizeId, withNamespace } from '@permledger/domain';
import type { ENTITY_OBJECTS, EntityAccessRow, EntityRow, SetReference } from '../../../batch/tables.ts';
import { BadCell } from '../bad-cell.ts';
import type { Cells } from '../cells.ts';
import { setColumns } from '../references.ts';
import { listReader, type ObjectDefinition } from './definition.ts';
import { isOfOneSet, parentReader, refuseWithoutParent } from './permissions.ts';

/** Some objects give 15 characters and others 18. A standard object's DurableId is its name, and stays as it is. */
function entityIdOf(cells: Cells, ...keys: string[]): string | undefined {
  const text = cells.name(...keys);
  return text ? (normalizeId(text) ?? text) : undefined;
}

const ENTITY_NAMES = ['setupentityname', 'setupentitydevelopername', 'entityname'];

function accessRow(cells: Cells, line: number, set: SetReference): EntityAccessRow {
  const entityId = entityIdOf(cells, 'setupentityid');
  const name = cells.name(...ENTITY_NAMES) ?? undefined;
  const type = cells.name('setupentitytype') ?? undefined;
  if (entityId === undefined && (name === undefined || type === undefined)) throw new BadCell('SetupEntityId is empty');
  return { line, set, type, entityId, name };
}

export const SetupEntityAccess: ObjectDefinition = {
  object: 'SetupEntityAccess',
  columns: ['id', 'setupentityid', 'setupentitytype', ...ENTITY_NAMES, ...setColumns('parent')],
  refusal: refuseWithoutParent,
  open(context, first) {
    const parentOf = parentReader(first, context);
    return listReader(
      (cells, line) => accessRow(cells, line, parentOf(cells)),
      (rows) => ({ object: 'SetupEntityAccess', oneSet: isOfOneSet(first, context), rows }),
    );
  },
};

function entityObject(object: (typeof ENTITY_OBJECTS)[number], idKey: string, nameKey: string): ObjectDefinition {
  function entityRow(cells: Cells, line: number): EntityRow | undefined {
    const entityId = entityIdOf(cells, idKey);
    const name = cells.name(nameKey);
    // Such exports list much that no row can grant, such as menu items that are no apps.
    if (entityId === undefined || !name) return undefined;
    const namespace = cells.name('namespaceprefix');
    return { line, entityId, name: withNamespace(name, namespace) };
  }
  return {
    object,
    columns: ['id', idKey, nameKey, 'namespaceprefix'],
    open: () => listReader(entityRow, (rows) => ({ object, rows })),
  };
}

export const ApexClass: ObjectDefinition = entityObject('ApexClass', 'id', 'name');
export const ApexPage: ObjectDefinition = entityObject('ApexPage', 'id', 'name');
export const CustomPermission: ObjectDefinition = entityObject('CustomPermission', 'id', 'developername');
export const AppMenuItem: ObjectDefinition = entityObject('AppMenuItem', 'applicationid', 'name');
export const EntityDefinition: ObjectDefinition = entityObject('EntityDefinition', 'durableid', 'qualifiedapiname');
export const FlowDefinitionView: ObjectDefinition = entityObject('FlowDefinitionView', 'durableid', 'apiname');
export const ConnectedApplication: ObjectDefinition = entityObject('ConnectedApplication', 'id', 'name');
