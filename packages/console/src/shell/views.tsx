import {
  ClipboardCheck,
  Columns2,
  GitCompareArrows,
  KeyRound,
  LayoutDashboard,
  type LucideIcon,
  Package,
  ScrollText,
  ShieldAlert,
  Terminal,
  Users,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { CompareView } from '../compare/compare-view.tsx';
import { TwoUsersView } from '../compare/two-users-view.tsx';
import { HistoryView } from '../history/history-view.tsx';
import { OverviewView } from '../overview/overview-view.tsx';
import { PermissionView } from '../permissions/permission-view.tsx';
import { PermissionsView } from '../permissions/permissions-view.tsx';
import { PoliciesView } from '../policies/policies-view.tsx';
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
  { view: 'overview', label: 'Overview', icon: LayoutDashboard, page: <OverviewView /> },
  { view: 'users', label: 'Users', icon: Users, page: <UsersView /> },
  { view: 'sets', label: 'Sets and profiles', icon: Package, page: <SetsView /> },
  { view: 'permissions', label: 'Permissions', icon: KeyRound, page: <PermissionsView /> },
  { view: 'history', label: 'History', icon: ScrollText, page: <HistoryView /> },
  { view: 'compare', label: 'Compare', icon: GitCompareArrows, page: <CompareView /> },
  { view: 'two-users', label: 'Two users', icon: Columns2, page: <TwoUsersView /> },
  { view: 'policies', label: 'Policies', icon: ShieldAlert, page: <PoliciesView /> },
  { view: 'review', label: 'Review', icon: ClipboardCheck, page: <ReviewView /> },
  { view: 'query', label: 'Query', icon: Terminal, page: <QueryView /> },
];

const SINGLES = new Map<string, (name: string) => ReactNode>([
  ['user', (name) => <UserView name={name} />],
  ['set', (name) => <SetView name={name} />],
  ['permission', (name) => <PermissionView permission={name} />],
]);

/** The page for an address, and the section that it belongs to. A view of one thing that names none shows the list. */
export function resolveView(view: string, name: string | undefined): { section?: string; page?: ReactNode } {
  const single = name === undefined ? undefined : SINGLES.get(view)?.(name);
  const section = SINGLES.has(view) ? `${view}s` : view || 'overview';
  return { section, page: single ?? SECTIONS.find((known) => known.view === section)?.page };
}
