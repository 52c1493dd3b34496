import type { AnswerOf, ExplainedLink, routes } from '@permledger/api';
import { formatInstant, type Instant, type LedgerEvent, type Position } from '@permledger/domain';
import { checkNotes, explain, objectReadNotes, type PathLink } from '@permledger/domain/access';
import { nameAt } from '@permledger/domain/org';
import { type Attributed, attributionOf } from '../history/describe.ts';
import { notesField } from '../reading/notes.ts';
import type { View } from '../reading/view.ts';

export interface Question {
  readonly user: string;
  readonly permission: string;
  readonly session?: string | undefined;
}

/** The domain finds the paths, and the position of the event behind each link. Who, when and why come from the log. */
export async function explanation(view: View, question: Question): Promise<AnswerOf<typeof routes.explain>> {
  const { state, moment } = view;
  const user = view.user(question.user);
  const permission = state.permissions.resolve(question.permission);
  const asked = [state, user, permission, moment, question.session] as const;
  const { allowed, paths, blocked, moreRevoked, denial, notes: pathNotes } = explain(...asked);
  const notes = [...checkNotes(...asked), ...objectReadNotes(...asked), ...pathNotes];

  const links = [...paths, ...blocked].flatMap((path) => path.links);
  const mentioned = [
    ...links.flatMap((link) => [link.position, link.amendedAt]),
    ...[...blocked, denial].map((obstacle) => obstacle?.cause),
  ];
  const events = await view.eventsAt([...new Set(mentioned)].filter((position) => position !== undefined));
  const byPosition = new Map<Position, Attributed>();
  const grants = new Map(links.filter(({ kind }) => kind === 'grant').map(({ position, to }) => [position, to]));
  for (const event of events) {
    const about = state.permissions.resolve(grants.get(event.position) ?? permission.text);
    byPosition.set(event.position, await attributionOf(view, event, about));
  }
  const setIds = new Map(events.map((event) => [event.position, setIdIn(event)]));
  const at = (position: Position | undefined): Attributed | undefined => byPosition.get(position ?? 0);
  const attribute = ({ kind, from, to, position, startsAt, expiresAt, amendedAt }: PathLink): ExplainedLink => ({
    kind,
    from,
    to,
    toId: kind === 'grant' ? undefined : setIds.get(position),
    startsAt: formatIfAny(startsAt),
    expiresAt: formatIfAny(expiresAt),
    ...(at(position) as Attributed),
    amended: at(amendedAt),
  });

  return {
    allowed,
    username: nameAt(user, moment.position),
    permission: permission.text,
    paths: paths.map((path) => ({ links: path.links.map(attribute) })),
    denial: denial && { ...denial, cause: at(denial.cause) },
    blocked: blocked.map((path) => ({ ...path, cause: at(path.cause), links: path.links.map(attribute) })),
    moreRevoked,
    ...view.stamp,
    ...notesField(view, notes),
  };
}

/** The profile, set or group that an event gives to a user or adds to a group. */
function setIdIn({ data }: LedgerEvent): string | undefined {
  return 'setId' in data ? data.setId : 'profileId' in data ? data.profileId : undefined;
}

function formatIfAny(instant: Instant | undefined): string | undefined {
  return instant === undefined ? undefined : formatInstant(instant);
}
