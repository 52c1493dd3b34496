import { Group, Text, Title } from '@mantine/core';
import type { BlockedPath, ExplainedLink, ExplainedPath } from '@permledger/api';
import type { ReactNode } from 'react';
import { Attributed } from '../names/attribution.tsx';
import { type Kind, KINDS } from '../names/kinds.ts';
import { Name } from '../names/links.tsx';
import { Tag } from '../states/notice.tsx';
import { InZone, Time } from '../time/time.tsx';
import classes from './path.module.css';

const VERBS: Readonly<Record<ExplainedLink['kind'], string>> = {
  profile: 'has the profile',
  assignment: 'is assigned',
  activation: 'activated in this session',
  membership: 'which includes',
  grant: 'which grants',
};

const OBSTACLES: Readonly<Record<BlockedPath['reason'], string>> = {
  'never-granted': 'Never granted',
  revoked: 'Revoked',
  expired: 'Expired',
  'not-started': 'Not started',
  muted: 'Muted',
  'not-activated': 'Needs a session',
  'user-inactive': 'User inactive',
};

function kindOfTarget(link: ExplainedLink, rest: readonly ExplainedLink[]): Kind {
  if (link.kind === 'grant') return 'permission';
  if (link.kind === 'profile') return 'profile';
  return rest.some(({ kind }) => kind === 'membership') ? 'group' : 'set';
}

/** From the user through group and set to the permission, with who made each link, when and why. */
export function Path({ title, path }: { title: string; path: ExplainedPath | BlockedPath }): ReactNode {
  const { links } = path;
  const blocked = 'reason' in path ? path : undefined;
  return (
    <section>
      <Group gap="xs" mb={8}>
        <Title order={3} fz="xs" c="dimmed" tt="uppercase" lts={0.5}>
          {title}
        </Title>
        {blocked && <Tag tone="bad">{OBSTACLES[blocked.reason]}</Tag>}
      </Group>
      {blocked?.cause && (
        <div className={classes.cause}>
          <InZone text={blocked.cause.sentence} />
          <Attributed to={blocked.cause} />
        </div>
      )}
      <ol className={classes.path} data-blocked={blocked && true}>
        {links[0] && (
          <li>
            <Stop kind="user" name={links[0].from} />
          </li>
        )}
        {links.map((link, index) => (
          <li key={index}>
            <div className={classes.link}>
              <Text size="xs" fw={600}>
                {VERBS[link.kind]}
                {link.startsAt && (
                  <>
                    {' from '}
                    <Time value={link.startsAt} />
                  </>
                )}
                {link.expiresAt && (
                  <>
                    {' until '}
                    <Time value={link.expiresAt} />
                  </>
                )}
              </Text>
              <Attributed to={link} />
            </div>
            <Stop kind={kindOfTarget(link, links.slice(index + 1))} name={link.to} id={link.toId} />
          </li>
        ))}
      </ol>
    </section>
  );
}

function Stop({ kind, name, id }: { kind: Kind; name: string; id?: string }): ReactNode {
  const { icon: Icon, noun } = KINDS[kind];
  return (
    <div className={classes.stop}>
      <span role="img" aria-label={noun} title={noun}>
        <Icon size={15} />
      </span>
      <Name kind={kind} name={name} id={id} />
    </div>
  );
}
