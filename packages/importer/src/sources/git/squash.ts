import { foldName } from '@permledger/domain';
import type { ImportBatch, ImportedMetadata, ImportedSet, ImportedSettings } from '../../batch/batch.ts';

type Member = ImportedSet['members'][number];
type Setting = [element: string, key: string];

const NO_SCHEMA: NonNullable<ImportedMetadata['schema']> = { inapplicable: [], applicable: [] };

/** The items of both lists, less the earlier ones that a later one repeats or that `undone` holds. */
function joined<Item>(
  earlier: readonly Item[],
  later: readonly Item[],
  undone: readonly Item[],
  keyOf: (item: Item) => string,
): Item[] {
  const replaced = new Set([...later, ...undone].map(keyOf));
  return [...earlier.filter((item) => !replaced.has(keyOf(item))), ...later];
}

const memberKey = ({ kind, name }: Member): string => `${kind}:${foldName(name)}`;
const settingKey = (setting: Setting): string => JSON.stringify(setting);

function squashSettings(earlier: readonly ImportedSettings[], { settings, dropped }: ImportedSet): ImportedSettings[] {
  const gone = new Set(dropped?.settings.map(settingKey));
  const kept = earlier.map((each) => ({
    ...each,
    entries: each.entries.filter(([key]) => !gone.has(settingKey([each.element, key]))),
  }));
  const changed = settings.map((later) => {
    const entries = later.whole ? [] : (kept.find(({ element }) => element === later.element)?.entries ?? []);
    return { ...later, entries: joined(entries, later.entries, [], ([key]) => key) };
  });
  return joined(kept, changed, [], ({ element }) => element);
}

function squashSet(earlier: ImportedSet | undefined, later: ImportedSet): ImportedSet {
  const { dropped } = later;
  if (!earlier || !dropped) return later;
  const stated = later.settings.flatMap(({ element, entries }) => entries.map(([key]): Setting => [element, key]));
  return {
    ...earlier,
    ...Object.fromEntries(dropped.details.map((detail) => [detail, undefined])),
    ...later,
    overlay: earlier.overlay,
    file: later.file === 'changed' ? earlier.file : later.file,
    enabled: joined(earlier.enabled, later.enabled, later.disabled, foldName),
    disabled: joined(earlier.disabled, later.disabled, later.enabled, foldName),
    members: joined(earlier.members, later.members, dropped.members, memberKey),
    settings: squashSettings(earlier.settings, later),
    dropped: earlier.dropped && {
      // A detail that is stated wins over its being dropped.
      details: [...new Set([...earlier.dropped.details, ...dropped.details])],
      settings: joined(earlier.dropped.settings, dropped.settings, stated, settingKey),
      members: joined(earlier.dropped.members, dropped.members, later.members, memberKey),
    },
  };
}

/** One batch that leaves an org as the diffs of two commits would, one after the other. */
export function squash({ metadata: earlier }: ImportBatch, later: ImportBatch): ImportBatch {
  const { metadata, mirror } = later;
  if (!earlier || !metadata) return { metadata: metadata ?? earlier, mirror };
  const keyOf = ({ kind, name, namespace }: ImportedSet): string => foldName(`${kind}:${namespace}:${name}`);
  const sets = new Map(earlier.sets.map((set) => [keyOf(set), set]));
  for (const set of metadata.sets) sets.set(keyOf(set), squashSet(sets.get(keyOf(set)), set));

  const { customPermissions: defined, deletedCustomPermissions: deleted = [] } = metadata;
  const stillDefined = earlier.customPermissions.filter(({ name }) => !deleted.map(foldName).includes(foldName(name)));
  const [old, news] = [earlier.schema ?? NO_SCHEMA, metadata.schema ?? NO_SCHEMA];
  return {
    metadata: {
      sets: [...sets.values()],
      customPermissions: joined(stillDefined, defined, [], ({ name }) => foldName(name)),
      deletedCustomPermissions: joined(
        earlier.deletedCustomPermissions ?? [],
        deleted,
        defined.map(({ name }) => name),
        foldName,
      ),
      schema: {
        inapplicable: joined(old.inapplicable, news.inapplicable, news.applicable, foldName),
        applicable: joined(old.applicable, news.applicable, news.inapplicable, foldName),
      },
    },
  };
}
