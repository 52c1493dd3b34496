import { Group, Stack, Tabs, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { type ReactNode, useContext } from 'react';
import { setParams, useParam } from '../location/use-address.ts';
import { Breakable } from '../names/breakable.tsx';
import { type Kind, KINDS } from '../names/kinds.ts';
import { AnswerContext, type Stamp, tally } from '../states/answer.ts';
import classes from './shell.module.css';

interface PageProps {
  readonly title: string;
  /** What the page is about, where that is one user, set or permission. */
  readonly kind?: Kind;
  readonly subtitle?: ReactNode;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Page({ title, kind, subtitle, actions, children }: PageProps): ReactNode {
  useDocumentTitle(`${title} · permledger`);
  const Icon = kind && KINDS[kind].icon;
  return (
    <Stack gap="sm">
      <Group gap="sm">
        {Icon && (
          <span className={classes.emblem}>
            <Icon size={22} />
          </span>
        )}
        <div className={classes.titles}>
          <Title order={1} fz={20} lh={1.3} fw={650}>
            <Breakable text={title} />
          </Title>
          <Text size="sm" c="dimmed" component="div">
            {kind && KINDS[kind].noun}
            {subtitle}
          </Text>
        </div>
        {actions}
      </Group>
      {children}
    </Stack>
  );
}

export interface Tab {
  readonly id: string;
  readonly label: string;
  readonly count?: number | undefined;
  /** What was counted, if that is not the answer around the tabs. */
  readonly answer?: Stamp | undefined;
  readonly panel: ReactNode;
}

/** Tabs whose choice is in the URL. Only the chosen one is drawn, so the others ask the server nothing. */
export function PageTabs({ param = 'tab', tabs }: { param?: string; tabs: readonly Tab[] }): ReactNode {
  const wanted = useParam(param);
  const around = useContext(AnswerContext);
  const chosen = tabs.find(({ id }) => id === wanted) ?? tabs[0];
  return (
    <Tabs value={chosen?.id} onChange={(id) => setParams({ [param]: id ?? undefined })}>
      <Tabs.List>
        {tabs.map(({ id, label, count, answer = around }) => (
          <Tabs.Tab key={id} value={id} className={classes.tab}>
            {label} {count !== undefined && <span className={classes.count}>{tally(answer, count)}</span>}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map((tab) => (
        <Tabs.Panel key={tab.id} value={tab.id} pt="sm">
          {tab === chosen && tab.panel}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
