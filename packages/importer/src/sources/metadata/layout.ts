import { posix } from 'node:path';
import { type ComponentKind, decodeName, type FileName, kindOfFolder, parseFileName, ROOTS } from './file-names.ts';

export interface MetadataFile {
  readonly path: string;
  readonly kind: ComponentKind;
  readonly isFragment: boolean;
}

/** One definition of a component: a whole file, or the files of a decomposed one. */
export interface Definition {
  readonly kind: ComponentKind;
  readonly name: string;
  /** The main file first. */
  readonly files: MetadataFile[];
  /** Fragments without their main file, which cannot be the whole truth about the component. */
  readonly partial: boolean;
  /** For sf-decomposer's files, which are never deployed themselves: the file that they are joined into. */
  recomposed?: string;
}

function headsFolder(path: string, { kind, format, stem }: FileName): boolean {
  const folder = posix.basename(posix.dirname(path));
  return kind !== undefined && format !== undefined && stem.toLowerCase() === folder.toLowerCase();
}

/** Whether it is named like `N/N.permissionset-meta.xml`, the file that heads a decomposed definition. */
export function isMainFile(path: string): boolean {
  const name = parseFileName(path);
  return name !== undefined && headsFolder(path, name);
}

/** The folder of the decomposed definition that a file belongs to: the file lies in it, or one level down. */
function homeOf(path: string, name: FileName, headed: ReadonlyMap<string, ComponentKind>): string | undefined {
  if (name.fragment === undefined) return undefined;
  const parent = posix.dirname(path);
  const above = posix.dirname(parent);
  // The suffix of a custom permission's own file is also that of a fragment that grants it.
  if (name.kind) return headed.get(above) === 'set' && kindOfFolder(above) === 'set' ? above : undefined;
  const withMainFile = [parent, above].find((folder) => headed.has(folder));
  if (name.fragment === 'unknown') return withMainFile;
  return withMainFile ?? [parent, above].find(kindOfFolder);
}

/** Sorts files into definitions, keeping their order. Paths use forward slashes. */
export function findDefinitions(paths: readonly string[]): Definition[] {
  const files = paths.flatMap((path) => {
    const name = parseFileName(path);
    return name === undefined ? [] : [{ path, name, isMain: headsFolder(path, name) }];
  });
  const headed = new Map<string, ComponentKind>();
  for (const { path, name, isMain } of files) if (isMain && name.kind) headed.set(posix.dirname(path), name.kind);
  const decomposed = new Map<string, Definition>();
  const definitions: Definition[] = [];

  function definitionIn(folder: string, kind: ComponentKind): Definition {
    let definition = decomposed.get(`${kind}:${folder}`);
    if (definition === undefined) {
      definition = { kind, name: decodeName(posix.basename(folder)), files: [], partial: !headed.has(folder) };
      decomposed.set(`${kind}:${folder}`, definition);
      definitions.push(definition);
    }
    return definition;
  }

  for (const { path, name, isMain } of files) {
    const folder = isMain ? posix.dirname(path) : homeOf(path, name, headed);
    const kind = folder === undefined || isMain ? name.kind : (headed.get(folder) ?? kindOfFolder(folder));
    if (kind === undefined) continue;
    const file = { path, kind, isFragment: folder !== undefined && !isMain };
    if (folder === undefined) {
      // Only sf-decomposer writes other formats than XML, and only into a component's own folder.
      if ((name.format ?? 'xml') === 'xml')
        definitions.push({ kind, name: decodeName(name.stem), files: [file], partial: false });
      continue;
    }
    const definition = definitionIn(folder, kind);
    if (isMain) definition.files.unshift(file);
    else definition.files.push(file);
    if (!isMain && name.fragment !== 'salesforce') {
      const suffix = kind === 'customPermission' ? kind : ROOTS[kind].toLowerCase();
      definition.recomposed = `${folder}.${suffix}-meta.xml`;
    }
  }
  return definitions;
}

/** The files that are named like parts of a definition and belong to none. A JSON file may well be something else. */
export function straysAmong(paths: readonly string[], definitions: readonly Definition[]): string[] {
  const placed = new Set(definitions.flatMap(({ files }) => files.map(({ path }) => path)));
  return paths.filter((path) => {
    const name = placed.has(path) ? undefined : parseFileName(path);
    return name !== undefined && name.fragment !== 'unknown' && /\.xml$|-meta\./i.test(path);
  });
}
