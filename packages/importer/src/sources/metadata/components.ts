import { foldName } from '@permledger/domain';
import type { ImportedMetadata } from '../../batch/batch.ts';
import type { Warnings } from '../../batch/warnings.ts';
import { decodeXml } from '../../files/decode.ts';
import { SetContent } from './content.ts';
import { type CustomPermissionContent, readCustomPermissionFile } from './custom-permission-file.ts';
import type { ComponentKind, Definition, FileRole } from './layout.ts';
import { fillNamespace } from './namespace.ts';
import { readSetFile } from './set-file.ts';
import { checkName } from './values.ts';

export interface MetadataOptions {
  /** Fills namespace placeholders, which are dropped without it. */
  readonly namespace?: string | undefined;
  /** For files that are not UTF-8 and do not say what they are. */
  readonly encoding?: string | undefined;
}

export type FileContent = SetContent | CustomPermissionContent;

/** A set or custom permission, with the definitions that count for it. */
export interface Component {
  readonly kind: ComponentKind;
  readonly name: string;
  readonly definitions: Definition[];
}

export function readMetadataFile(
  file: string,
  role: FileRole,
  bytes: Buffer,
  options: MetadataOptions,
  warnings: Warnings,
): FileContent {
  const decoded = decodeXml(file, bytes, options.encoding);
  const text = fillNamespace(decoded, options.namespace);
  if (options.namespace === undefined && text.length !== decoded.length) warnings.add('placeholderDropped', file);
  if (role === 'customPermission') return readCustomPermissionFile(file, text, warnings);
  return readSetFile(file, text, role, warnings);
}

export function nameOfDefinition({ name, files }: Definition, options: MetadataOptions): string {
  return checkName(files[0]?.path ?? '', undefined, fillNamespace(name, options.namespace).trim());
}

/** Gathers the definitions of each name, by `kind:name`. A later whole one replaces those before it; profiles overlay. */
export function gatherComponents(
  definitions: readonly Definition[],
  options: MetadataOptions,
  warnings: Warnings,
): Map<string, Component> {
  const components = new Map<string, Component>();
  for (const definition of definitions) {
    const { kind, partial } = definition;
    const path = definition.files[0]?.path ?? '';
    const name = nameOfDefinition(definition, options);
    const key = `${kind}:${foldName(name)}`;
    const earlier = components.get(key);
    if (partial) warnings.add('fragmentsOnly', `${name} (${path})`);
    if (!earlier) {
      components.set(key, { kind, name, definitions: [definition] });
      continue;
    }
    warnings.add('duplicateName', `${name} (${path} after ${earlier.definitions.at(-1)?.files[0]?.path})`);
    if (kind !== 'profile' && !partial) earlier.definitions.length = 0;
    earlier.definitions.push(definition);
  }
  return components;
}

/** Points out the files that are named like fragments, and that no definition has given a role. */
export function warnOfStrays(paths: readonly string[], roles: ReadonlyMap<string, FileRole>, warnings: Warnings): void {
  for (const path of paths)
    if (!roles.has(path)) warnings.add('skippedFile', `${path} (in no decomposed set's folder)`);
}

export function pathsOf(component: Component): string[] {
  return component.definitions.flatMap((definition) => definition.files.map((file) => file.path));
}

function laidOver(contents: readonly SetContent[]): SetContent {
  if (contents.length === 1 && contents[0]) return contents[0];
  const sum = new SetContent();
  for (const content of contents) sum.overlay(content);
  return sum;
}

/** Turns components into a batch's metadata, given the content of each file. */
export function toMetadata(
  components: Iterable<Component>,
  contentOf: (path: string) => FileContent | undefined,
  mirror: boolean,
): ImportedMetadata {
  const metadata: ImportedMetadata = { sets: [], customPermissions: [] };
  for (const component of components) {
    const { kind, name, definitions } = component;
    const contents = pathsOf(component).map(contentOf);
    if (kind === 'customPermission') {
      const [content] = contents;
      if (content && !(content instanceof SetContent)) metadata.customPermissions.push({ name, ...content });
    } else {
      const overlay = !mirror && (kind === 'profile' || definitions.every((definition) => definition.partial));
      const content = laidOver(contents.filter((each) => each instanceof SetContent));
      metadata.sets.push(content.toImportedSet(kind, name, overlay));
    }
  }
  return metadata;
}
