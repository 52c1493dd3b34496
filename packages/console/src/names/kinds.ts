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

/** The view of one thing. Without a kind it is a set, group or profile, and the server settles which. */
export function placeOf(kind: Kind | undefined, name: string): [view: string, params: Params] {
  if (kind === 'user' || kind === 'permission') return [kind, { name }];
  return ['set', { name: kind === undefined ? name : `${kind}:${name}` }];
}
