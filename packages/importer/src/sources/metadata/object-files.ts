import { posix } from 'node:path';
import { formatPermission, messageOf, parsePermission } from '@permledger/domain';
import type { Warnings } from '../../batch/warnings.ts';
import { fileError } from '../../files/file-error.ts';
import type { FileContext } from './deployment.ts';
import { fillNamespace, qualify } from './namespace.ts';
import { deployedText } from './read-file.ts';
import { booleanOf } from './values.ts';
import { childText, readXml, type XmlElement } from './xml.ts';

/** An object's own file in either format, or one of its fields in source format. */
const OBJECT_FILE =
  /(?:^|\/)(?:([^/.][^/]*)\/fields\/[^/.][^/]*\.field-meta\.xml|([^/.][^/]*)\.object(?:-meta\.xml)?)$/i;
/** Custom metadata types take no object permissions, and an activity's fields belong to Task and Event. */
const HAS_NO_PERMISSIONS = /__mdt$|^Activity$/i;

/** For each permission on a field that a file defines, whether a set can grant it. */
export type FieldSecurity = ReadonlyMap<string, boolean>;

export function isObjectFile(path: string): boolean {
  return OBJECT_FILE.test(path) && /(^|\/)objects\//i.test(path);
}

function hasOwnSecurity(file: string, field: XmlElement): boolean {
  const required = field.children?.findLast((child) => child.name === 'required');
  return childText(field, 'type') !== 'MasterDetail' && !(required && booleanOf(file, required));
}

/** Reads which of an object's fields have no security of their own: required and master-detail fields, and its name. */
export function readObjectFile(file: string, bytes: Buffer, context: FileContext, warnings: Warnings): FieldSecurity {
  const [, folder, stem] = OBJECT_FILE.exec(file) ?? [];
  const object = fillNamespace(folder ?? stem ?? '', context.placeholder);
  const security = new Map<string, boolean>();
  if (HAS_NO_PERMISSIONS.test(object)) return security;

  function add(field: string, actions: readonly ('read' | 'edit')[], isSecured: boolean): void {
    const name = qualify('field', `${object}.${fillNamespace(field, context.placeholder)}`, context.namespace);
    try {
      for (const action of actions)
        security.set(formatPermission(parsePermission(`field:${name}:${action}`)), isSecured);
    } catch (error) {
      throw fileError(file, undefined, messageOf(error));
    }
  }

  const root: XmlElement = { name: '', line: 1, text: '', children: [] };
  // Placeholders are reported for permission files, where they matter more.
  const text = deployedText(file, bytes, { ...context, placeholder: context.placeholder ?? '' }, warnings);
  readXml(file, text, { depth: folder ? 2 : 3, root() {}, entry: (entry) => root.children?.push(entry) });
  if (folder) add(posix.basename(file).split('.')[0] ?? '', ['read', 'edit'], hasOwnSecurity(file, root));
  for (const entry of folder ? [] : (root.children ?? [])) {
    if (entry.name === 'fields') add(childText(entry, 'fullName') ?? '', ['read', 'edit'], hasOwnSecurity(file, entry));
    // Everyone reads a name with its object. An auto-number cannot be edited at all.
    else if (entry.name === 'nameField') add('Name', ['edit'], childText(entry, 'type') !== 'Text');
  }
  return security;
}
