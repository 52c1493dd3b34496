import { actionsLackingIn } from '../metadata/lacking-actions.ts';
import { isDeepStrictEqual } from 'node:util';
import type { ImportedMetadata, ImportedSet } from '../../batch/batch.ts';
import type { Warnings } from '../../batch/warnings.ts';
import { customPermissionOf, isOverlay, pathsOf, setContentOf, toMetadata } from '../metadata/components.ts';
import { SetContent } from '../metadata/content.ts';
import type { MetadataOptions } from '../metadata/deployment.ts';
import type { FileContent } from '../metadata/read-file.ts';
import { diffSet, saysNothing } from './set-diff.ts';
import type { Part, Snapshot } from './snapshot.ts';

export interface DiffContext extends Pick<MetadataOptions, 'profiles'> {
  /** Whether the later tree has a file, deployed or not. */
  readonly exists: (path: string) => boolean;
  /** Names the later commit in warnings. */
  readonly commit: string;
  readonly warnings: Warnings;
}

const reader =
  (part: Part) =>
  (path: string): FileContent | undefined =>
    part.contents?.get(path);
const contentOf = (part: Part | undefined): SetContent =>
  part?.contents ? setContentOf(part.component, reader(part)) : new SetContent();

const onlyIn = (texts: Iterable<string>, others: ReadonlySet<string>): string[] =>
  [...texts].filter((text) => !others.has(text));

/** Gathers what one commit changes. */
class MetadataDiff {
  readonly metadata: Required<Pick<ImportedMetadata, 'sets' | 'customPermissions' | 'deletedCustomPermissions'>> = {
    sets: [],
    customPermissions: [],
    deletedCustomPermissions: [],
  };
  /** The actions that the changed sets newly show objects to lack. */
  readonly lacking: string[] = [];
  readonly #context: DiffContext;

  constructor(context: DiffContext) {
    this.#context = context;
  }

  /** `isReturning`: it had files before that were not deployed or not readable, so what they held is not known. */
  change(before: Part | undefined, after: Part, isReturning: boolean): void {
    const { kind, name, namespace } = after.component;
    const earlier = before?.contents ? before : undefined;
    if (kind === 'customPermission') {
      const now = customPermissionOf(after.component, reader(after));
      const old = earlier && customPermissionOf(earlier.component, reader(earlier));
      if (!isDeepStrictEqual(now, old)) this.metadata.customPermissions.push(now);
      return;
    }
    const content = contentOf(after);
    const known = new Set(actionsLackingIn(contentOf(earlier)));
    if (kind !== 'muting') this.lacking.push(...onlyIn(actionsLackingIn(content), known));
    const overlay = isOverlay(after.component, this.#context);
    if (earlier === undefined) {
      const isWhole = isReturning && !overlay;
      const dropped = isWhole ? undefined : { details: [], settings: [], members: [] };
      this.metadata.sets.push({ ...content.toImportedSet(kind, name, !isWhole), namespace, dropped });
      return;
    }
    // Fragments that have lost their main file still tell what they no longer grant.
    this.#add(after, earlier, content, kind !== 'profile' || !overlay, 'changed');
  }

  delete(before: Part): void {
    const { kind, name } = before.component;
    if (kind === 'customPermission') this.metadata.deletedCustomPermissions.push(name);
    else if (kind === 'profile' && this.#context.profiles !== 'retrieved')
      this.#warn('profileEntryStays', `the whole file of ${name}`);
    else this.#add(before, before, new SetContent(), true, 'deleted');
  }

  stopDeploying({ component }: Part): void {
    this.#warn('noLongerDeployed', component.name);
  }

  #add(
    { component }: Part,
    before: Part,
    content: SetContent,
    omissionRemoves: boolean,
    file: ImportedSet['file'],
  ): void {
    const { kind, name, namespace } = component;
    if (kind === 'customPermission') return;
    const { kept, ...diff } = diffSet(contentOf(before), content, omissionRemoves);
    for (const permission of kept) this.#warn('profileEntryStays', `${permission} in ${name}`);
    if (file === 'deleted' || !saysNothing(diff))
      this.metadata.sets.push({ kind, name, namespace, overlay: true, file, ...diff });
  }

  #warn(kind: 'profileEntryStays' | 'noLongerDeployed', what: string): void {
    this.#context.warnings.add(kind, `${what} (commit ${this.#context.commit.slice(0, 12)})`);
  }
}

/** What the files of `after` change from those of `before`, and nothing else; undefined if that is nothing. */
export function diffOf(before: Snapshot, after: Snapshot, context: DiffContext): ImportedMetadata | undefined {
  const diff = new MetadataDiff(context);
  for (const [key, part] of after.parts) {
    const earlier = before.parts.get(key);
    if (part === earlier || part.contents === undefined) continue;
    const hadFiles =
      earlier !== undefined ||
      before.omitted.has(key) ||
      pathsOf(part.component).some((path) => before.files.has(path));
    diff.change(earlier, part, hadFiles);
  }
  for (const [key, part] of before.parts) {
    if (after.parts.has(key) || part.contents === undefined) continue;
    const paths = pathsOf(part.component);
    // Its files now define it under another name, as when the project has gained a namespace.
    if (paths.some((path) => after.files.has(path))) continue;
    const isSetAside = paths.some(context.exists) || (after.omitted.has(key) && !before.omitted.has(key));
    if (isSetAside) diff.stopDeploying(part);
    else diff.delete(part);
  }
  const inapplicable = [...diff.lacking, ...onlyIn(after.inapplicable, before.inapplicable)];
  const applicable = onlyIn(before.inapplicable, after.inapplicable);
  if (inapplicable.length + applicable.length > 0) return { ...diff.metadata, schema: { inapplicable, applicable } };
  return Object.values(diff.metadata).some((list) => list.length > 0) ? diff.metadata : undefined;
}

/** The whole tree, for a mirror. It spares what the tree cannot vouch for. */
export function mirrorOf({ parts, omitted, inapplicable }: Snapshot, options: MetadataOptions): ImportedMetadata {
  const readable = [...parts.values()].filter((part) => part.contents);
  const contents = new Map(readable.flatMap((part) => [...(part.contents ?? [])]));
  const spared = [
    ...[...parts.values()].filter((part) => !part.contents).map((part) => part.component),
    ...omitted.values(),
  ];
  const metadata = toMetadata(
    readable.map((part) => part.component),
    (path) => contents.get(path),
    { ...options, mirror: true },
  );
  const schema = { inapplicable: [...(metadata.schema?.inapplicable ?? []), ...inapplicable], applicable: [] };
  return { ...metadata, schema, unchanged: spared.map(({ kind, name }) => ({ kind, name })) };
}
