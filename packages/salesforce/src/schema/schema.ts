import { SalesforceError, unknownObject } from '../errors.ts';
import { type ChildRelationship, type Field, type SObject, WRITE } from './declare.ts';
import { OBJECTS } from './objects.ts';

const OBJECTS_BY_NAME = new Map(OBJECTS.map((object) => [object.name.toLowerCase(), object]));

/** For names that come from a declaration, where a miss is a bug. */
export function declaredObject(name: string): SObject {
  const object = OBJECTS_BY_NAME.get(name.toLowerCase());
  if (!object) throw new Error(`The schema declares no object ${name}`);
  return object;
}

/** For names that come from a request. */
export function findObject(name: string): SObject | undefined {
  const object = OBJECTS_BY_NAME.get(name.toLowerCase());
  return object?.pathOnly ? undefined : object;
}

export function requireObject(name: string): SObject {
  const object = findObject(name);
  if (!object) throw unknownObject(name);
  return object;
}

export function objectOfId(id: string): SObject | undefined {
  return OBJECTS.find((object) => !object.pathOnly && id.slice(0, 3) === object.keyPrefix);
}

export function findParent(object: SObject, relationship: string): Field | undefined {
  return object.fields.find((field) => field.relationship?.name.toLowerCase() === relationship.toLowerCase());
}

export function findChild(object: SObject, relationship: string): ChildRelationship | undefined {
  return object.children?.find((child) => child.name.toLowerCase() === relationship.toLowerCase());
}

function permissionColumn(userPermission: string): Field {
  return { name: `Permissions${userPermission}`, type: 'boolean', userPermission, ...WRITE };
}

/** The fields of each object in one org at one position: the declared ones and a column for each user permission. */
export class Schema {
  readonly #userPermissions: readonly string[];
  readonly #fields = new Map<SObject, Map<string, Field>>();

  constructor(userPermissions: readonly string[]) {
    this.#userPermissions = userPermissions;
  }

  fields(object: SObject): Field[] {
    return [...this.#fieldsByName(object).values()];
  }

  field(object: SObject, name: string): Field {
    const field = this.#fieldsByName(object).get(name.toLowerCase());
    if (!field) throw new SalesforceError('INVALID_FIELD', `No such column '${name}' on entity '${object.name}'.`);
    return field;
  }

  #fieldsByName(object: SObject): Map<string, Field> {
    let fields = this.#fields.get(object);
    if (!fields) {
      const all = [
        ...object.fields,
        ...(object.hasPermissionColumns ? this.#userPermissions.map(permissionColumn) : []),
      ];
      fields = new Map(all.map((field) => [field.name.toLowerCase(), field]));
      this.#fields.set(object, fields);
    }
    return fields;
  }
}
