import { posix } from 'node:path';
import type { SetKind } from '@permledger/domain';

/** What a metadata file defines. */
export type ComponentKind = SetKind | 'customPermission';
export type FileRole = ComponentKind | 'fragment';

/** One definition of a component: a whole file, or the files of a decomposed set. */
export interface Definition {
  readonly kind: ComponentKind;
  readonly name: string;
  /** The main file first. */
  readonly files: { readonly path: string; readonly role: FileRole }[];
  /** Fragments without their main file, which cannot be the whole truth about the set. */
  readonly partial: boolean;
}

const KIND_BY_SUFFIX: ReadonlyMap<string, ComponentKind> = new Map([
  ['permissionset', 'set'],
  ['profile', 'profile'],
  ['permissionsetgroup', 'group'],
  ['mutingpermissionset', 'muting'],
  ['custompermission', 'customPermission'],
]);

const FILE_NAME = /^(.+?)\.([a-z]+)(-meta\.xml)?$/i;
const FRAGMENT_SUFFIX = /(access|accesses|permissions?|visibility|visibilities|tabsettings?|objectsettings)$/;

interface FileName {
  readonly stem: string;
  readonly suffix: string;
  readonly isSourceFormat: boolean;
}

function parseFileName(path: string): FileName | undefined {
  const name = posix.basename(path);
  const [, stem, suffix, meta] = FILE_NAME.exec(name) ?? [];
  // A leading dot marks an editor's or macOS's side file, such as `._Admin.profile`.
  if (stem === undefined || suffix === undefined || name.startsWith('.')) return undefined;
  return { stem, suffix: suffix.toLowerCase(), isSourceFormat: meta !== undefined };
}

/** Whether a file of this name could be part of a definition. Its place decides: see `findDefinitions`. */
export function mayBeMetadata(path: string): boolean {
  const name = parseFileName(path);
  if (name === undefined) return false;
  return KIND_BY_SUFFIX.has(name.suffix) || (name.isSourceFormat && FRAGMENT_SUFFIX.test(name.suffix));
}

/** Salesforce writes `Custom: Sales` as `Custom%3A Sales`. A percent sign that starts no escape stands for itself. */
function decodeName(stem: string): string {
  const decoded = stem.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
  return decoded.normalize('NFC');
}

/** Whether it is `N/N.permissionset-meta.xml`, the file that heads a decomposed set. */
export function isMainFile(path: string): boolean {
  const name = parseFileName(path);
  const folderName = posix.basename(posix.dirname(path));
  return (
    name?.suffix === 'permissionset' && name.isSourceFormat && name.stem.toLowerCase() === folderName.toLowerCase()
  );
}

/** The folder of the decomposed set that a file belongs to: the file lies in it, or one level down. */
function setFolderOf(path: string, name: FileName, withMainFile: ReadonlySet<string>): string | undefined {
  if (!name.isSourceFormat || !FRAGMENT_SUFFIX.test(name.suffix)) return undefined;
  const parent = posix.dirname(path);
  const folders = [parent, posix.dirname(parent)];
  const isUnderSets = (folder: string): boolean =>
    posix.basename(posix.dirname(folder)).toLowerCase() === 'permissionsets';
  // The suffix of a custom permission's own file is also that of a fragment that grants it.
  if (KIND_BY_SUFFIX.has(name.suffix)) return folders.slice(1).find((f) => withMainFile.has(f) && isUnderSets(f));
  return folders.find((folder) => withMainFile.has(folder)) ?? folders.find(isUnderSets);
}

/** Sorts files into definitions, keeping their order. Paths use forward slashes. */
export function findDefinitions(paths: readonly string[]): Definition[] {
  const files = paths.flatMap((path) => {
    const name = parseFileName(path);
    return name === undefined ? [] : [{ path, name }];
  });
  const withMainFile = new Set(files.filter((f) => isMainFile(f.path)).map((f) => posix.dirname(f.path)));
  const decomposed = new Map<string, Definition>();
  const definitions: Definition[] = [];

  function filesOfSetIn(folder: string): Definition['files'] {
    let definition = decomposed.get(folder);
    if (definition === undefined) {
      const name = decodeName(posix.basename(folder));
      definition = { kind: 'set', name, files: [], partial: !withMainFile.has(folder) };
      decomposed.set(folder, definition);
      definitions.push(definition);
    }
    return definition.files;
  }

  for (const { path, name } of files) {
    const kind = KIND_BY_SUFFIX.get(name.suffix);
    const folder = setFolderOf(path, name, withMainFile);
    if (isMainFile(path)) filesOfSetIn(posix.dirname(path)).unshift({ path, role: 'set' });
    else if (folder !== undefined) filesOfSetIn(folder).push({ path, role: 'fragment' });
    else if (kind !== undefined) {
      definitions.push({ kind, name: decodeName(name.stem), files: [{ path, role: kind }], partial: false });
    }
  }
  return definitions;
}
