import { KEY_PREFIX, type SetKind, withNamespace } from '@permledger/domain';
import type { Reference, SetReference } from '../../batch/tables.ts';
import type { Cells, Header } from './cells.ts';

const KIND_BY_PREFIX: ReadonlyMap<string | undefined, SetKind> = new Map([
  [KEY_PREFIX.profile, 'profile'],
  [KEY_PREFIX.group, 'group'],
  [KEY_PREFIX.muting, 'muting'],
]);

/** Salesforce makes up the name and label of a profile's own set from an id, as in `X00ex00000018ozh_128_09`. */
const GENERATED_NAME = /^X?00e[0-9A-Za-z]{12}/;

/** Undefined when the file has neither column, and null when the cells are empty. */
export function reference(
  cells: Cells,
  idKey: string,
  prefixes: string[],
  ...nameKeys: string[]
): Reference | null | undefined {
  const id = cells.id(idKey, ...prefixes);
  const name = cells.name(...nameKeys);
  if (id !== undefined || name) return { id, name: name ?? undefined };
  return name === null || cells.name(idKey) === null ? null : undefined;
}

export function qualified(cells: Cells, via: string): string | undefined {
  const name = cells.name(`${via}name`, `${via}developername`, `${via}apiname`, ...(via ? [via] : []));
  const namespace = cells.name(`${via}namespaceprefix`);
  if (!name) return undefined;
  return withNamespace(name, namespace);
}

export const USER_NAMES = ['assigneeusername', 'assignee', 'username', 'user'];
const NAME_FIELDS = ['', 'id', 'name', 'developername', 'apiname', 'namespaceprefix', 'label', 'masterlabel'];

/** The columns from which a set could be told at all. */
export function setNameColumns(via: string): string[] {
  return NAME_FIELDS.filter((field) => field !== 'namespaceprefix').map((field) => via + field);
}

/** Every column that `setReference` reads. */
export function setColumns(via: string): string[] {
  const groups = [`${via}permissionsetgroup`, ...(via === 'permissionset' ? ['permissionsetgroup'] : [])];
  const own = ['type', 'isownedbyprofile', 'profile', 'profileid', 'profilename'].map((field) => via + field);
  return [...own, ...[via, ...groups].flatMap((start) => NAME_FIELDS.map((field) => start + field))];
}

/** Calls `read` once for all the rows that agree in these columns, which then share its answer. */
export function sharing<Value>(keys: readonly string[], read: (cells: Cells) => Value): (cells: Cells) => Value {
  const memos = new Map<Header, { columns: number[]; values: Map<string, Value> }>();
  return (cells) => {
    const { header } = cells;
    let memo = memos.get(header);
    if (!memo) {
      const columns = [...new Set(keys)].flatMap((key) => header.columnsOf(key) ?? []);
      memos.set(header, (memo = { columns, values: new Map() }));
    }
    const signature = cells.signature(memo.columns);
    let value = memo.values.get(signature);
    if (!value) memo.values.set(signature, (value = read(cells)));
    return value;
  };
}

/** Like `setReference`, for a table that names the same few sets again and again. */
export function setReferenceReader(via: string): (cells: Cells) => SetReference | undefined {
  return sharing(setColumns(via), (cells) => setReference(cells, via));
}

/**
 * The set that a row is about, from the columns that start with `via`: `parent`, `permissionset`, or nothing for the
 * row's own. A PermissionSet record may stand for the profile or the group that owns it.
 */
export function setReference(cells: Cells, via: string): SetReference | undefined {
  const id = cells.id(`${via}id`, KEY_PREFIX.set, KEY_PREFIX.profile, KEY_PREFIX.group, KEY_PREFIX.muting);
  const name = qualified(cells, via);
  const label = cells.name(`${via}label`, `${via}masterlabel`) ?? undefined;
  const kind = KIND_BY_PREFIX.get(id?.slice(0, 3));
  if (kind !== undefined) return { kind, id, name };

  const type = cells.name(`${via}type`)?.toLowerCase();
  const profile = reference(cells, `${via}profileid`, [KEY_PREFIX.profile], `${via}profilename`);
  const isGenerated = GENERATED_NAME.test(name ?? label ?? '');
  if (profile || type === 'profile' || (cells.flag(`${via}isownedbyprofile`) ?? isGenerated)) {
    return { kind: 'profile', ...profile, ownedSetId: id };
  }

  // An assignment names its group itself; other rows do so through their set.
  const groupVias = [`${via}permissionsetgroup`, ...(via === 'permissionset' ? ['permissionsetgroup'] : [])];
  for (const group of groupVias) {
    const groupId = cells.id(`${group}id`, KEY_PREFIX.group);
    const groupName = qualified(cells, group);
    const groupLabel = cells.name(`${group}masterlabel`) ?? undefined;
    if (type === 'group' || (groupId ?? groupName ?? groupLabel) !== undefined) {
      return { kind: 'group', id: groupId, name: groupName ?? name, ownedSetId: id, label: groupLabel ?? label };
    }
  }
  if ((id ?? name ?? label) === undefined) return undefined;
  const isNoGroup =
    type !== undefined || groupVias.some((group) => cells.name(`${group}id`, `${group}developername`) === null);
  return { kind: isNoGroup ? 'set' : undefined, id, name, label };
}
