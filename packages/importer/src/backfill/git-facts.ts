import type { HistoryStep } from '../sources/git/history.ts';
import type { Directory } from './directory.ts';
import type { Fact } from './facts.ts';
import { entryOfFile } from './snapshot-facts.ts';

/**
 * The facts that a git commit sets. Each comes with its new value if the commit changed it. In a file that is new to
 * the repository it has none, since the org may have had it for years.
 */
export function factsChangedBy(directory: Directory, { request }: HistoryStep): [Fact, boolean | undefined][] {
  return (request.metadata?.sets ?? []).flatMap((set) => {
    const record = entryOfFile(directory, set);
    const valued = (fact: Fact, on: boolean): [Fact, boolean | undefined] => [
      fact,
      set.file === 'changed' ? on : undefined,
    ];
    const permissions = (texts: readonly string[], on: boolean): [Fact, boolean | undefined][] =>
      texts.map((of) => valued({ kind: 'permission', record, of }, on));
    const members = (names: typeof set.members, on: boolean): [Fact, boolean | undefined][] =>
      names.map((member) =>
        valued({ kind: 'member', record, of: entryOfFile(directory, { ...member, namespace: set.namespace }) }, on),
      );
    return [
      ...permissions(set.enabled, true),
      ...permissions(set.disabled, false),
      ...members(set.members, true),
      ...members(set.dropped?.members ?? [], false),
    ];
  });
}
