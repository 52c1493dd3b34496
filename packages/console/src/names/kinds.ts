import type { SearchMatch } from '@permledger/api';
import { Boxes, IdCard, KeyRound, type LucideIcon, Package, User, VolumeOff } from 'lucide-react';

export type Kind = SearchMatch['kind'];

export const KINDS: Readonly<Record<Kind, { noun: string; icon: LucideIcon; view: string }>> = {
  user: { noun: 'User', icon: User, view: 'user' },
  set: { noun: 'Permission set', icon: Package, view: 'set' },
  group: { noun: 'Group', icon: Boxes, view: 'group' },
  profile: { noun: 'Profile', icon: IdCard, view: 'profile' },
  muting: { noun: 'Muting set', icon: VolumeOff, view: 'muting-set' },
  permission: { noun: 'Permission', icon: KeyRound, view: 'permission' },
};
