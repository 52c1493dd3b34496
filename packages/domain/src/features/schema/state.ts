import type { History } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import { defineSlice } from '../../org/slice.ts';
import type { Permission } from '../../permissions/catalogue.ts';
import type { Position } from '../../time/moment.ts';

/** What the org's own files have shown of its objects and fields. */
export interface OrgSchema {
  /**
   * Permissions that Salesforce does not have in this org, by their text: those of a field that has no security of its
   * own, and the actions that an object lacks.
   */
  readonly inapplicable: ReadonlyMap<string, History<true>>;
  /** Set at every change. */
  readonly changes: History<Position>;
}

const SCHEMA = defineSlice<OrgSchema>('schema', (make) => ({
  inapplicable: make.newMap(),
  changes: make.newHistory(),
}));

export function schemaOf(state: OrgReader): OrgSchema {
  return state.slice(SCHEMA);
}

export function isInapplicable(state: OrgReader, permission: Permission, position: Position): boolean {
  return permission.isIrregular && schemaOf(state).inapplicable.get(permission.text)?.at(position) === true;
}
