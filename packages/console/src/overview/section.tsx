import { Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { emptyText, useAnswer } from '../states/answer.ts';
import classes from './overview.module.css';

const LISTED = 5;

interface Props {
  readonly title: string;
  /** A link to the whole of it. */
  readonly more?: ReactNode;
  readonly card?: boolean;
  readonly children: ReactNode;
}

export function Section({ title, more, card, children }: Props): ReactNode {
  return (
    <Stack component="section" aria-label={title} gap={6} className={card ? classes.card : undefined}>
      <Group justify="space-between" gap="0 12px">
        <Title order={2} fz={15} fw={650}>
          {title}
        </Title>
        {more}
      </Group>
      {children}
    </Stack>
  );
}

interface ListProps<Item> {
  readonly items: readonly Item[];
  /** What it means that there are none. */
  readonly empty: string;
  readonly aside?: string | undefined;
  readonly children: (item: Item) => ReactNode;
}

/** The first few of an answer's items, and how many more there are. */
export function ShortList<Item>({ items, empty, aside, children }: ListProps<Item>): ReactNode {
  const answer = useAnswer();
  const rest = items.length > LISTED ? `${(items.length - LISTED).toLocaleString('en')} more` : undefined;
  return (
    <div className={classes.list}>
      {items.length === 0 && <p>{emptyText(answer, empty)}</p>}
      {items.slice(0, LISTED).map((item, index) => (
        <p key={index}>{children(item)}</p>
      ))}
      {(rest ?? aside) && (
        <Text size="xs" c="dimmed">
          {[rest, aside].filter(Boolean).join(' · ')}
        </Text>
      )}
    </div>
  );
}
