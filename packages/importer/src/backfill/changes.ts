import { formatInstant, type SetKind } from '@permledger/domain';
import type { ImportedChange } from '../batch/changes.ts';
import type { Reference, SetReference } from '../batch/tables.ts';
import type { Entry } from './directory.ts';
import type { Fact, Facts, Value } from './facts.ts';

function referTo(facts: Facts, record: Entry): Reference {
  return { id: record.id, name: facts.nameOf(record) };
}

export function referToSet(facts: Facts, record: Entry): SetReference {
  return { kind: record.kind as SetKind, id: record.id, ownedSetId: record.ownedSetId, name: facts.nameOf(record) };
}

/** The change that makes the ledger have a record, as the facts describe it. */
export function introduction(facts: Facts, record: Entry): Extract<ImportedChange, { type: 'user' | 'set' }> {
  if (record.kind !== 'user') {
    const label = record.kind === 'profile' ? undefined : facts.labelOf(record);
    return {
      type: 'set',
      set: referToSet(facts, record),
      create: true,
      label,
      activationRequired: record.activationRequired,
    };
  }
  const profile = facts.get({ kind: 'profile', record });
  return {
    type: 'user',
    user: referTo(facts, record),
    create: true,
    fullName: record.label,
    active: facts.get({ kind: 'active', record }),
    frozen: facts.get({ kind: 'frozen', record }),
    profile: profile && referToSet(facts, profile),
  };
}

/** The change that gives a fact a value. It calls records by their names in `facts`. */
function changeOf(facts: Facts, { kind, record, of }: Fact, value: Value): ImportedChange {
  const held = value !== false;
  const other = of as Entry;
  switch (kind) {
    case 'exists':
      return held ? introduction(facts, record) : { type: 'setDeleted', set: referToSet(facts, record) };
    case 'name':
    case 'label':
      return record.kind === 'user'
        ? { type: 'user', user: referTo(facts, record), username: value as string }
        : { type: 'set', set: referToSet(facts, record), [kind]: value };
    case 'active':
    case 'frozen':
      return { type: 'user', user: referTo(facts, record), [kind]: held };
    case 'profile':
      return { type: 'user', user: referTo(facts, record), profile: referToSet(facts, value as Entry) };
    case 'assignment': {
      const expiresAt = typeof value === 'number' ? formatInstant(value) : value === null ? null : undefined;
      return { type: 'assignment', user: referTo(facts, record), set: referToSet(facts, other), held, expiresAt };
    }
    case 'license':
      return { type: 'license', user: referTo(facts, record), license: referTo(facts, other), held };
    case 'member':
      return { type: 'member', group: referToSet(facts, record), set: referToSet(facts, other), held };
    case 'permission': {
      const [enabled, disabled] = held ? [[of as string], []] : [[], [of as string]];
      return { type: 'permissions', set: referToSet(facts, record), enabled, disabled };
    }
  }
}

/** The changes that give these facts their values, with each set's permissions in one. */
export function changesOf(facts: Facts, values: Iterable<readonly [Fact, Value]>): ImportedChange[] {
  const changes: ImportedChange[] = [];
  const bySet = new Map<Entry, Extract<ImportedChange, { type: 'permissions' }>>();
  for (const [fact, value] of values) {
    const change = changeOf(facts, fact, value);
    const earlier = bySet.get(fact.record);
    if (change.type === 'permissions' && earlier) {
      earlier.enabled.push(...change.enabled);
      earlier.disabled.push(...change.disabled);
      continue;
    }
    if (change.type === 'permissions') bySet.set(fact.record, change);
    changes.push(change);
  }
  return changes;
}
