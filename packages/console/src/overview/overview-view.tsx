import { Text } from '@mantine/core';
import type { Answer } from '@permledger/client';
import type { ReactNode } from 'react';
import { EvidencePack } from '../evidence/evidence-pack.tsx';
import { useList } from '../ledger/use-read.ts';
import { useParam } from '../location/use-address.ts';
import { Breakable } from '../names/breakable.tsx';
import { Link, Name } from '../names/links.tsx';
import { NO_POLICIES, useViolations } from '../policies/use-violations.ts';
import { Page } from '../shell/page.tsx';
import { Loaded } from '../states/loaded.tsx';
import { Time } from '../time/time.tsx';
import { relativeTime } from '../time/zone.ts';
import { count } from '../words.ts';
import { FirstSteps, useIsEmptyOrg } from './first-steps.tsx';
import { DAYS, Gains } from './gains.tsx';
import { LogState } from './log-state.tsx';
import classes from './overview.module.css';
import { Section, ShortList } from './section.tsx';

export function OverviewView(): ReactNode {
  const isEmpty = useIsEmptyOrg();
  // A review's notes cover every kind of fact, so they stand once at the top, and the parts below do not repeat them.
  const review = useList('review', { kind: ['coming-expiry'], days: DAYS });
  return (
    <Page
      title="Overview"
      subtitle="What needs a look, as of the chosen moment."
      actions={!isEmpty && <EvidencePack />}
    >
      {isEmpty ? (
        <FirstSteps />
      ) : (
        <Loaded query={review}>
          {(answer) => (
            <>
              <div className={classes.cards}>
                <OpenViolations />
                <ComingExpiries review={answer} />
              </div>
              <Gains />
            </>
          )}
        </Loaded>
      )}
      <LogState />
    </Page>
  );
}

function OpenViolations(): ReactNode {
  const query = useViolations({ excused: true });
  const title = useParam('at') === undefined ? 'Open violations' : "Open violations of today's policies";
  return (
    <Section title={title} more={<Link view="policies">All violations</Link>} card>
      <Loaded query={query}>
        {({ violations, hasPolicies }) => {
          if (!hasPolicies) return <Text size="sm">{NO_POLICIES}</Text>;
          const open = violations.filter(({ exception }) => !exception);
          const excused = violations.length - open.length;
          return (
            <ShortList
              items={open}
              empty="Nobody breaks a policy without an exception."
              aside={excused > 0 ? `${count(excused, 'other violation')} excused` : undefined}
            >
              {({ username, userId, policy }) => (
                <>
                  <Name kind="user" name={username} id={userId} /> breaks <Breakable text={policy} />
                </>
              )}
            </ShortList>
          );
        }}
      </Loaded>
    </Section>
  );
}

function ComingExpiries({ review: { findings, instant } }: { review: Answer<'review'> }): ReactNode {
  const soonestFirst = findings.toSorted((a, b) => Date.parse(a.expiresAt ?? '') - Date.parse(b.expiresAt ?? ''));
  const more = (
    <Link view="review" params={{ finding: 'coming-expiry' }}>
      All expiries
    </Link>
  );
  return (
    <Section title={`Expiries in the next ${DAYS} days`} more={more} card>
      <ShortList items={soonestFirst} empty="Nothing expires.">
        {({ username = '', permissionSet = '', expiresAt = instant }) => (
          <>
            <Name name={permissionSet} /> of <Name kind="user" name={username} /> {relativeTime(expiresAt, instant)}{' '}
            <Text span size="xs" c="dimmed">
              <Time value={expiresAt} />
            </Text>
          </>
        )}
      </ShortList>
    </Section>
  );
}
