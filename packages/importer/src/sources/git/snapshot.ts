import { type Component, type Components, pathsOf } from '../metadata/components.ts';
import type { FileContent } from '../metadata/read-file.ts';
import type { Tree } from './tree.ts';

/** One component in one commit. */
export interface Part {
  readonly component: Component;
  /** By path. Absent if its file has never been readable. */
  readonly contents: ReadonlyMap<string, FileContent | undefined> | undefined;
}

/** What a tree defines at one commit. It stays as it is when the tree moves on. */
export interface Snapshot extends Pick<Components, 'files' | 'omitted'> {
  readonly parts: ReadonlyMap<string, Part>;
  /** The permissions of the fields that have no security of their own. */
  readonly inapplicable: ReadonlySet<string>;
}

export const NOTHING: Snapshot = { parts: new Map(), files: new Map(), omitted: new Map(), inapplicable: new Set() };

/** A part whose files did not change is the same object as in `before`, and so is one whose file is broken. */
export function snapshotOf(tree: Tree, before: Snapshot = NOTHING): Snapshot {
  const { deployed, files, omitted } = tree.components;
  const parts = new Map<string, Part>();
  for (const [key, component] of deployed) {
    const earlier = before.parts.get(key);
    const paths = pathsOf(component);
    const contents = paths.map((path) => tree.contentOf(path));
    const isReadable = component.kind === 'profile' ? contents.some(Boolean) : contents[0] !== undefined;
    const old = [...(earlier?.contents?.values() ?? [])];
    const isSame = old.length === contents.length && contents.every((content, index) => content === old[index]);
    if (earlier && (isSame || !isReadable)) parts.set(key, earlier);
    else
      parts.set(key, {
        component,
        contents: isReadable ? new Map(paths.map((path, index) => [path, contents[index]])) : undefined,
      });
  }
  return { parts, files, omitted, inapplicable: tree.fields.inapplicable };
}
