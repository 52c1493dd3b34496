import { LIMITS } from '@permledger/domain';
import { mayRead, type Reader } from './access-rules.ts';
import type { Field, FieldType, SObject } from './declare.ts';
import { OBJECTS } from './objects.ts';
import type { Schema } from './schema.ts';

const SOAP_TYPES: Record<FieldType, string> = {
  id: 'tns:ID',
  reference: 'tns:ID',
  string: 'xsd:string',
  picklist: 'xsd:string',
  boolean: 'xsd:boolean',
  int: 'xsd:int',
  date: 'xsd:date',
  datetime: 'xsd:dateTime',
};

function labelOf(name: string): string {
  return name.replaceAll(/(?<=[a-z0-9])(?=[A-Z])/g, ' ').replace(/\bId$/, 'ID');
}

export function isSearchable(object: SObject): boolean {
  return object.fields.some((field) => field.search);
}

/** `base` is the versioned root, such as `/services/data/v64.0`. */
export function summarizeObject(object: SObject, base: string): object {
  const url = `${base}/sobjects/${object.name}`;
  const label = labelOf(object.name);
  return {
    name: object.name,
    label,
    labelPlural: label.endsWith('s') ? label : `${label.replace(/y$/, 'ie')}s`,
    keyPrefix: object.keyPrefix,
    custom: false,
    customSetting: false,
    deprecatedAndHidden: false,
    createable: object.calls.includes('create'),
    updateable: object.calls.includes('update'),
    deletable: object.calls.includes('delete'),
    undeletable: false,
    queryable: true,
    retrieveable: true,
    searchable: isSearchable(object),
    urls: { sobject: url, describe: `${url}/describe`, rowTemplate: `${url}/{ID}` },
  };
}

function describeField(field: Field): object {
  const alwaysSet = field.type === 'id' || (field.type === 'boolean' && !field.nillable);
  return {
    name: field.name,
    label: labelOf(field.userPermission ?? field.name),
    type: field.type,
    soapType: SOAP_TYPES[field.type],
    length: field.length ?? (SOAP_TYPES[field.type] === 'tns:ID' ? 18 : 0),
    custom: false,
    nillable: !alwaysSet && !field.required,
    createable: field.createable ?? false,
    updateable: field.updateable ?? false,
    defaultedOnCreate: alwaysSet,
    filterable: true,
    sortable: true,
    groupable: field.type !== 'datetime',
    externalId: false,
    idLookup: field.idLookup ?? false,
    nameField: field.name === 'Name',
    permissionable: false,
    referenceTo: field.referenceTo ?? [],
    relationshipName: field.relationship?.name ?? null,
    polymorphicForeignKey: (field.referenceTo?.length ?? 0) > 1,
    restrictedPicklist: field.type === 'picklist',
    picklistValues: (field.values ?? []).map((value) => ({ value, label: value, active: true, defaultValue: false })),
  };
}

export function describeObject(schema: Schema, object: SObject, base: string): object {
  return {
    ...summarizeObject(object, base),
    fields: schema.fields(object).map(describeField),
    childRelationships: (object.children ?? []).map((child) => ({
      childSObject: child.object,
      field: child.field,
      relationshipName: child.name,
      cascadeDelete: child.cascadeDelete ?? false,
    })),
    recordTypeInfos: [],
  };
}

export function describeGlobal(reader: Reader, base: string): object {
  const visible = OBJECTS.filter((object) => !object.pathOnly && mayRead(reader, object));
  return {
    encoding: 'UTF-8',
    maxBatchSize: LIMITS.collectionRecords,
    sobjects: visible.map((object) => summarizeObject(object, base)),
  };
}
