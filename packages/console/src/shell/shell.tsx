import { type ReactNode, useRef } from 'react';
import { ChangeDialog } from '../change/change-dialog.tsx';
import { ExplanationPanel } from '../explain/explanation-panel.tsx';
import { useUnreachable } from '../ledger/use-connection.ts';
import { useLive } from '../ledger/use-live.ts';
import { useAddress, useHref } from '../location/use-address.ts';
import { useSession } from '../session/session.ts';
import { Boundary } from '../states/boundary.tsx';
import { Empty } from '../states/empty.tsx';
import { TimeControl } from '../time/time-control.tsx';
import { OwnAccessView } from '../users/own-access-view.tsx';
import { ConnectionNotice } from './connection-notice.tsx';
import { Header } from './header.tsx';
import { Page } from './page.tsx';
import classes from './shell.module.css';
import { useMainScroll } from './use-main-scroll.ts';
import { resolveView, SECTIONS } from './views.tsx';

export function Shell(): ReactNode {
  const { can } = useSession();
  const { view, params } = useAddress();
  const following = useLive();
  const unreachable = useUnreachable();
  const main = useRef<HTMLElement>(null);
  const { section, page } = resolveView(view, params.get('name'));
  const place = `${view}/${params.get('name')}`;
  const auditor = can('ViewSetup');

  useMainScroll(main, place);

  return (
    <div className={classes.shell}>
      <button type="button" className={classes.skip} onClick={() => main.current?.focus()}>
        Skip to content
      </button>
      <Header />
      {auditor && (
        <nav className={classes.nav} aria-label="Views">
          {SECTIONS.map((entry) => (
            <NavLink key={entry.view} entry={entry} current={entry.view === section} />
          ))}
        </nav>
      )}
      <div className={classes.time}>{auditor && <TimeControl live={following && !unreachable} />}</div>
      <main ref={main} className={classes.main} tabIndex={-1}>
        <ConnectionNotice />
        <Boundary key={place}>{auditor ? (page ?? <NoSuchView />) : <OwnAccessView />}</Boundary>
      </main>
      {auditor && <ExplanationPanel className={classes.panel} />}
      <ChangeDialog />
    </div>
  );
}

function NavLink({ entry, current }: { entry: (typeof SECTIONS)[number]; current: boolean }): ReactNode {
  return (
    <a href={useHref(entry.view)} aria-current={current ? 'page' : undefined}>
      <entry.icon size={17} />
      {entry.label}
    </a>
  );
}

function NoSuchView(): ReactNode {
  return (
    <Page title="No such view">
      <Empty>This link names a view that the console does not have. Choose one from the menu, or search.</Empty>
    </Page>
  );
}
