import { ClipboardCheck, GitCompareArrows, KeyRound, type LucideIcon, Package, ScrollText, Terminal, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { CompareView } from '../compare/compare-view.tsx';
import { HistoryView } from '../history/history-view.tsx';
import { KINDS } from '../names/kinds.ts';
import { PermissionView } from '../permissions/permission-view.tsx';
import { PermissionsView } from '../permissions/permissions-view.tsx';
import { QueryView } from '../query/query-view.tsx';
import { ReviewView } from '../review/review-view.tsx';
import { SetView } from '../sets/set-view.tsx';
import { SetsView } from '../sets/sets-view.tsx';
import { UserView } from '../users/user-view.tsx';
import { UsersView } from '../users/users-view.tsx';

interface Section {
  readonly view: string;
  readonly label: string;
  readonly icon: LucideIcon;
  readonly page: ReactNode;
}

export const SECTIONS: readonly Section[] = [
  { view: 'users', label: 'Users', icon: Users, page: <UsersView /> },
  { view: 'sets', label: 'Sets and profiles', icon: Package, page: <SetsView /> },
  { view: 'permissions', label: 'Permissions', icon: KeyRound, page: <PermissionsView /> },
  { view: 'history', label: 'History', icon: ScrollText, page: <HistoryView /> },
  { view: 'compare', label: 'Compare', icon: GitCompareArrows, page: <CompareView /> },
  { view: 'review', label: 'Review', icon: ClipboardCheck, page: <ReviewView /> },
  { view: 'query', label: 'Query', icon: Terminal, page: <QueryView /> },
];

/** The page for an address, and the section that it belongs to. A view of one thing that names none shows the list. */
export function resolveView(view: string, name: string | undefined): { section?: string; page?: ReactNode } {
  const setKind = (['set', 'group', 'profile', 'muting'] as const).find((kind) => KINDS[kind].view === view);
  const section = setKind ? 'sets' : view === 'user' || view === 'permission' ? `${view}s` : view || 'users';
  if (name !== undefined) {
    if (view === 'user') return { section, page: <UserView user={name} /> };
    if (view === 'permission') return { section, page: <PermissionView permission={name} /> };
    if (setKind) return { section, page: <SetView name={name} kind={setKind} /> };
  }
  return { section, page: SECTIONS.find((known) => known.view === section)?.page };
}
