import type { SearchMatch } from '@permledger/api';
import { Boxes, IdCard, KeyRound, type LucideIcon, Package, User, VolumeOff } from 'lucide-react';
import type { Params } from '../location/address.ts';

export type Kind = SearchMatch['kind'];

export const KINDS: Readonly<Record<Kind, { noun: string; icon: LucideIcon }>> = {
  user: { noun: 'User', icon: User },
  set: { noun: 'Permission set', icon: Package },
  group: { noun: 'Group', icon: Boxes },
  profile: { noun: 'Profile', icon: IdCard },
  muting: { noun: 'Muting set', icon: VolumeOff },
  permission: { noun: 'Permission', icon: KeyRound },
};

/** A user, set or permission that a link leads to. Names change hands, so a name alone does not say which record. */
export interface Target {
  /** Without one it is a set, group or profile, and the server settles which. */
  readonly kind?: Kind | undefined;
  readonly name: string;
  readonly id?: string | undefined;
  /** Where the id is not known: a position at which the record had this name. */
  readonly named?: number | undefined;
}

/** The view of one thing. */
export function placeOf({ kind, name, id, named }: Target): [view: string, params: Params] {
  if (kind === 'permission') return [kind, { name }];
  const identity = id === undefined ? { named: named?.toString() } : { id };
  if (kind === 'user') return [kind, { name, ...identity }];
  return ['set', { name: kind === undefined ? name : `${kind}:${name}`, ...identity }];
}
