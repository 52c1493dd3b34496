import type { ImportedSet } from '../batch/batch.ts';
import type { HistoryStep } from '../sources/git/history.ts';
import type { Directory, Entry } from './directory.ts';
import type { Fact } from './facts.ts';
import { entryOfFile } from './snapshot-facts.ts';

/** In a file that is new to the repository a fact has no value, since the org may have had it for years. */
type Setting = [fact: Fact, changedTo: boolean | undefined];

function settingsOf(directory: Directory, set: ImportedSet): Setting[] {
  const { namespace, file } = set;
  const record = entryOfFile(directory, set);
  const each = (kind: 'permission' | 'member', items: readonly (string | Entry)[], on: boolean): Setting[] =>
    items.map((of) => [{ kind, record, of }, file === 'changed' ? on : undefined]);
  const [added = [], dropped = []] = [set.members, set.dropped?.members ?? []].map((members) =>
    members.map((member) => entryOfFile(directory, { ...member, namespace })),
  );
  // A member that was renamed leaves the group's file under one name, and joins it under another.
  const without = (members: Entry[], others: Entry[]): Entry[] => members.filter((member) => !others.includes(member));
  return [
    ...each('permission', set.enabled, true),
    ...each('permission', set.disabled, false),
    ...each('member', without(added, dropped), true),
    ...each('member', without(dropped, added), false),
  ];
}

/** The facts that a git commit sets. */
export function factsChangedBy(directory: Directory, { request }: HistoryStep): Setting[] {
  return (request.metadata?.sets ?? []).flatMap((set) => settingsOf(directory, set));
}

/** The commit without what it would do to the facts for which `isLeftOut` holds. */
export function withoutFacts(
  directory: Directory,
  commit: HistoryStep,
  isLeftOut: (fact: Fact, on: boolean) => boolean,
): HistoryStep {
  const { metadata } = commit.request;
  if (!metadata) return commit;
  const sets = metadata.sets.map((set): ImportedSet => {
    if (set.file === 'deleted') return set;
    const record = entryOfFile(directory, set);
    const permissions = (texts: string[], on: boolean): string[] =>
      texts.filter((of) => !isLeftOut({ kind: 'permission', record, of }, on));
    const members = (names: ImportedSet['members'], on: boolean): ImportedSet['members'] =>
      names.filter(
        (member) =>
          !isLeftOut(
            { kind: 'member', record, of: entryOfFile(directory, { ...member, namespace: set.namespace }) },
            on,
          ),
      );
    return {
      ...set,
      enabled: permissions(set.enabled, true),
      disabled: permissions(set.disabled, false),
      members: members(set.members, true),
      dropped: set.dropped && { ...set.dropped, members: members(set.dropped.members, false) },
    };
  });
  return { ...commit, request: { ...commit.request, metadata: { ...metadata, sets } } };
}
