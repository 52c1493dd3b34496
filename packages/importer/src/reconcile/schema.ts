import { LedgerError, type Permission } from '@permledger/domain';
import { recordInapplicable } from '@permledger/domain/commits';
import { isInapplicable } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import type { ImportedMetadata } from '../batch/batch.ts';
import { chunks } from './chunks.ts';
import type { Importing } from './importing.ts';

/** Records what the files show of objects and fields. It comes after the sets, since a set that grants an action proves that it exists. */
export function* recordSchema({ draft, state }: Importing, schema: ImportedMetadata['schema']): Steps {
  const isDisproved = (permission: Permission): boolean =>
    permission.kind === 'object' &&
    state.allSets.some((set) => set.kind !== 'muting' && set.grants.has(permission, Infinity));
  const shown = (schema?.inapplicable ?? []).map((text) => state.permissions.resolve(text));
  const stray = shown.find(({ kind }) => kind !== 'object' && kind !== 'field');
  if (stray)
    throw new LedgerError(
      'INVALID_REQUEST',
      `Only object and field permissions can be inapplicable, not ${stray.text}.`,
    );

  const disproved = [...state.permissions.irregular].filter(
    (each) => isInapplicable(state, each, Infinity) && isDisproved(each),
  );
  const applicable = [...(schema?.applicable ?? []), ...disproved.map(({ text }) => text)];
  const inapplicable = shown.filter((each) => !isDisproved(each)).map(({ text }) => text);
  for (const [texts, value] of [
    [applicable, false],
    [inapplicable, true],
  ] as const) {
    for (const chunk of chunks(texts, (text) => text.length + 3)) {
      recordInapplicable(draft, chunk, value);
      yield;
    }
  }
}
