import { foldName, type SetKind } from '@permledger/domain';
import type { OrgReader, PermissionSet } from '@permledger/domain/org';

/** The set that an org calls `namespace__Name`, if the ledger has it as `Name`, from a file of that namespace's project. */
export function findByPrefixedName(state: OrgReader, kind: SetKind, prefixed: string): PermissionSet | undefined {
  const [namespace = '', name] = prefixed.split('__');
  const set = name === undefined ? undefined : state.sets[kind].find(name);
  return foldName(set?.details.current?.namespace ?? '') === foldName(namespace) ? set : undefined;
}
