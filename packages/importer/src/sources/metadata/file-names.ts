import { posix } from 'node:path';
import type { SetKind } from '@permledger/domain';
import { OPAQUE_ELEMENTS, ROW_ELEMENTS } from './elements.ts';

/** What a metadata file defines. */
export type ComponentKind = SetKind | 'customPermission';

/** Each kind's root element. Its files end in the same word, and lie in a folder named after its plural. */
export const ROOTS: Readonly<Record<ComponentKind, string>> = {
  set: 'PermissionSet',
  profile: 'Profile',
  group: 'PermissionSetGroup',
  muting: 'MutingPermissionSet',
  customPermission: 'CustomPermission',
};

const KINDS = Object.keys(ROOTS) as ComponentKind[];
const KIND_BY_SUFFIX = new Map(KINDS.map((kind) => [ROOTS[kind].toLowerCase(), kind]));
const KIND_BY_FOLDER = new Map(KINDS.map((kind) => [`${ROOTS[kind].toLowerCase()}s`, kind]));

/** sf-decomposer names its files after these elements. */
const TAGS: ReadonlySet<string> = new Set(
  [...ROW_ELEMENTS.keys(), ...OPAQUE_ELEMENTS, 'layoutAssignments', 'requiredPermission'].map((tag) =>
    tag.toLowerCase(),
  ),
);
/** Salesforce's own decomposition names them after the singular. */
const FRAGMENT_SUFFIX = /(access|accesses|permissions?|visibility|visibilities|tabsettings?|objectsettings)$/;

const FORMAT = 'xml|json5?|ya?ml|toml|ini';
const WITH_SUFFIX = new RegExp(`^(.+?)\\.([a-z]+)(?:-meta\\.(${FORMAT}))?$`, 'i');
const TAG_ONLY = new RegExp(`^([a-z]+)\\.(${FORMAT})$`, 'i');

/** What a file's name says about it. Where it lies decides the rest: see `findDefinitions`. */
export interface FileName {
  readonly stem: string;
  /** Present if it is named like a whole definition, or like the main file of a decomposed one. */
  readonly kind: ComponentKind | undefined;
  /** Absent in Metadata API format, which is XML and is never decomposed. */
  readonly format: string | undefined;
  /** Whose decomposition it is named after; `unknown` is an element that this release has not heard of. */
  readonly fragment: 'salesforce' | 'decomposer' | 'unknown' | undefined;
}

/** The kind of component whose folder this is, such as `permissionsets/Sales`, going by the folder above it. */
export function kindOfFolder(folder: string): ComponentKind | undefined {
  return KIND_BY_FOLDER.get(posix.basename(posix.dirname(folder)).toLowerCase());
}

export function parseFileName(path: string): FileName | undefined {
  const name = posix.basename(path);
  // A leading dot marks an editor's or macOS's side file, such as `._Admin.profile`.
  if (name.startsWith('.')) return undefined;
  const folder = posix.dirname(path);
  const [, tag, tagFormat] = TAG_ONLY.exec(name) ?? [];
  if (tag !== undefined) {
    const isKnown = TAGS.has(tag.toLowerCase());
    if (!isKnown && (tag === 'package' || !kindOfFolder(folder))) return undefined;
    return {
      stem: tag,
      kind: undefined,
      format: tagFormat?.toLowerCase(),
      fragment: isKnown ? 'decomposer' : 'unknown',
    };
  }
  const [, stem, spelled, format] = WITH_SUFFIX.exec(name) ?? [];
  if (stem === undefined || spelled === undefined) return undefined;
  const suffix = spelled.toLowerCase();
  const kind = KIND_BY_SUFFIX.get(suffix);
  let fragment: FileName['fragment'];
  if (format !== undefined) {
    const isInOwnFolder = posix.basename(folder).toLowerCase() === suffix;
    if (isInOwnFolder && TAGS.has(suffix)) fragment = 'decomposer';
    else if (FRAGMENT_SUFFIX.test(suffix)) fragment = 'salesforce';
    else if (isInOwnFolder && !kind && kindOfFolder(posix.dirname(folder))) fragment = 'unknown';
  }
  return (kind ?? fragment) && { stem, kind, format: format?.toLowerCase(), fragment };
}

/** Whether a file at this path could be part of a definition. */
export function mayBeMetadata(path: string): boolean {
  return parseFileName(path) !== undefined;
}

/** Salesforce writes `Custom: Sales` as `Custom%3A Sales`. A percent sign that starts no escape stands for itself. */
export function decodeName(stem: string): string {
  const decoded = stem.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
  return decoded.normalize('NFC');
}
