import { foldName, quoted, withNamespace } from '@permledger/domain';
import type { ImportedCustomPermission, ImportedMetadata } from '../../batch/batch.ts';
import type { Warnings } from '../../batch/warnings.ts';
import { SetContent } from './content.ts';
import type { Deployment, FileContext, MetadataOptions } from './deployment.ts';
import type { ComponentKind } from './file-names.ts';
import { actionsLackingIn } from './lacking-actions.ts';
import { type Definition, findDefinitions, type MetadataFile, straysAmong } from './layout.ts';
import { fillNamespace, qualify } from './namespace.ts';
import { inPackageOrder } from './package-order.ts';
import { PROJECT_FILE } from './project-file.ts';
import type { FileContent } from './read-file.ts';
import { checkName } from './values.ts';

export interface ComponentName {
  readonly kind: ComponentKind;
  readonly name: string;
  /** For a set of a namespaced project, which an org calls `namespace__name`. */
  readonly namespace?: string | undefined;
}

/** A set or custom permission, with the definitions that count for it. */
export interface Component extends ComponentName {
  readonly definitions: Definition[];
}

/** What a tree of files defines. Components go by `kind:name`. */
export interface Components {
  readonly deployed: ReadonlyMap<string, Component>;
  /** Those that have files which are not deployed, and maybe others too. */
  readonly omitted: ReadonlyMap<string, ComponentName>;
  /** Every deployed file by its path, also one that a later file replaces. */
  readonly files: ReadonlyMap<string, { file: MetadataFile; context: FileContext }>;
}

export interface FileTree {
  readonly paths: readonly string[];
  readonly deployment: Deployment;
  /** The path that the user gave, under which a file was found. */
  rootOf(path: string): string;
  /** A path as messages show it. */
  readonly shown: (path: string) => string;
  /** Takes the error about a file whose name no component can have. */
  onBadName(error: unknown): void;
}

function nameOf(
  { kind, name: stem }: Definition,
  file: string,
  { placeholder, namespace }: FileContext,
): ComponentName {
  const name = checkName(file, undefined, fillNamespace(stem, placeholder).trim());
  if (kind === 'customPermission') return { kind, name: qualify('custom', name, namespace) };
  return namespace === undefined || kind === 'profile' || name.includes('__')
    ? { kind, name }
    : { kind, name, namespace };
}

/** The files of a definition that are deployed. Without its main file, none is. */
function deployedFiles({ files, recomposed }: Definition, tree: FileTree, warnings: Warnings): MetadataFile[] {
  const deployed: MetadataFile[] = [];
  for (const file of files) {
    const omission = tree.deployment.omissionOf(file.path, tree.rootOf(file.path), recomposed);
    if (omission === undefined) deployed.push(file);
    else if (omission !== 'excluded') warnings.add('notDeployed', `${tree.shown(file.path)} (${omission})`);
    if (omission !== undefined && !file.isFragment) return [];
  }
  return deployed;
}

/** Gathers the definitions of each name. A later whole one replaces those before it; profiles overlay. */
export function findComponents(tree: FileTree, warnings: Warnings): Components {
  const { paths, deployment, shown } = tree;
  const deployed = new Map<string, Component>();
  const omitted = new Map<string, ComponentName>();
  const files = new Map<string, { file: MetadataFile; context: FileContext }>();
  const definitions = findDefinitions(inPackageOrder(paths, deployment.projects));
  for (const { folder, badNamespace } of deployment.projects) {
    if (badNamespace) warnings.add('badNamespace', `${quoted(badNamespace)} (${shown(`${folder}/${PROJECT_FILE}`)})`);
  }
  for (const path of straysAmong(paths, definitions)) {
    if (deployment.omissionOf(path, tree.rootOf(path))) continue;
    warnings.add('skippedFile', `${shown(path)} (in no decomposed set's folder)`);
  }

  for (const found of definitions) {
    const definition = { ...found, files: deployedFiles(found, tree, warnings) };
    const contextOf = (path: string): FileContext => deployment.contextOf(found.recomposed ?? path);
    const path = found.files[0]?.path ?? '';
    let named: ComponentName;
    try {
      named = nameOf(definition, shown(path), contextOf(path));
    } catch (error) {
      if (definition.files.length > 0) tree.onBadName(error);
      continue;
    }
    const key = `${named.kind}:${foldName(withNamespace(named.name, named.namespace))}`;
    if (definition.files.length === 0) {
      omitted.set(key, named);
      continue;
    }
    for (const file of definition.files) files.set(file.path, { file, context: contextOf(file.path) });
    // sf-decomposer writes no main file for a profile that has only rows, and a profile is an overlay in any case.
    if (definition.partial && named.kind !== 'profile') warnings.add('fragmentsOnly', `${named.name} (${shown(path)})`);
    const earlier = deployed.get(key);
    if (earlier) {
      const before = shown(earlier.definitions.at(-1)?.files[0]?.path ?? '');
      warnings.add('duplicateName', `${named.name} (${shown(path)} after ${before})`);
      if (named.kind !== 'profile' && !definition.partial) earlier.definitions.length = 0;
      earlier.definitions.push(definition);
    } else deployed.set(key, { ...named, definitions: [definition] });
  }
  return { deployed, omitted, files };
}

export function pathsOf(component: Component): string[] {
  return component.definitions.flatMap((definition) => definition.files.map((file) => file.path));
}

/** Whether what its files leave out stays as it is when they are deployed. */
export function isOverlay({ kind, definitions }: Component, { profiles }: Pick<MetadataOptions, 'profiles'>): boolean {
  return kind === 'profile' ? profiles !== 'retrieved' : definitions.every((definition) => definition.partial);
}

type ContentOf = (path: string) => FileContent | undefined;

function laidOver(contents: readonly (FileContent | undefined)[], areFragments: boolean): SetContent {
  const [only] = contents;
  if (contents.length === 1 && only instanceof SetContent) return only;
  const sum = new SetContent();
  for (const content of contents) if (content instanceof SetContent) sum.overlay(content, areFragments);
  return sum;
}

export function setContentOf({ definitions }: Component, contentOf: ContentOf): SetContent {
  const joined = definitions.map(({ files }) =>
    laidOver(
      files.map(({ path }) => contentOf(path)),
      true,
    ),
  );
  return laidOver(joined, false);
}

export function customPermissionOf(component: Component, contentOf: ContentOf): ImportedCustomPermission {
  const parts = pathsOf(component)
    .map(contentOf)
    .flatMap((part) => (!part || part instanceof SetContent ? [] : [part]));
  const requires = parts.flatMap((part) => part.requires);
  return { name: component.name, ...parts[0], requires, settings: parts.flatMap((part) => part.settings) };
}

/** Turns components into a batch's metadata, given the content of each file. */
export function toMetadata(
  components: Iterable<Component>,
  contentOf: ContentOf,
  options: MetadataOptions,
): ImportedMetadata {
  const metadata: ImportedMetadata = { sets: [], customPermissions: [] };
  const inapplicable: string[] = [];
  for (const component of components) {
    const { kind, name, namespace } = component;
    if (kind === 'customPermission') {
      metadata.customPermissions.push(customPermissionOf(component, contentOf));
      continue;
    }
    const content = setContentOf(component, contentOf);
    const overlay = !options.mirror && isOverlay(component, options);
    metadata.sets.push({ ...content.toImportedSet(kind, name, overlay), namespace });
    if (kind !== 'muting') inapplicable.push(...actionsLackingIn(content));
  }
  return inapplicable.length === 0 ? metadata : { ...metadata, schema: { inapplicable, applicable: [] } };
}
