import { isInapplicable, schemaOf } from '../features/schema/state.ts';
import { holdsAt, nameAt } from '../org/collections.ts';
import { SET_NOUN } from '../org/lookup.ts';
import type { OrgReader } from '../org/reader.ts';
import { expiryOf, hasAccess, type User } from '../org/records.ts';
import type { Permission } from '../permissions/catalogue.ts';
import { formatInstant, type Instant, type Moment, type Position } from '../time/moment.ts';
import { inactiveReason, muteInGroup } from './evaluator.ts';
import type { Note } from './note.ts';
import { type Path, pathsTo } from './paths.ts';

/** When several apply, a denial gives the earliest in this list: the one nearest to giving access. */
export const DENIAL_REASONS = [
  'user-inactive',
  'not-activated',
  'not-started',
  'muted',
  'expired',
  'revoked',
  'never-granted',
] as const;
export type DenialReason = (typeof DENIAL_REASONS)[number];

/** One step of a path. The event at `position` made it, and tells who, when and why. */
export interface PathLink {
  readonly kind: 'profile' | 'assignment' | 'activation' | 'membership' | 'grant';
  readonly from: string;
  readonly to: string;
  readonly position: Position;
  readonly startsAt?: Instant | undefined;
  readonly expiresAt?: Instant | undefined;
  /** The later event that extended, shortened or cleared an assignment's expiry. */
  readonly amendedAt?: Position | undefined;
}

export interface Denial {
  readonly reason: DenialReason;
  readonly detail: string;
  /** The event that caused the denial. */
  readonly cause?: Position | undefined;
}

export interface Explanation {
  readonly allowed: boolean;
  readonly paths: readonly { readonly links: readonly PathLink[] }[];
  /** Paths that would give the permission, or once did, and what stops each. */
  readonly blocked: readonly (Denial & { readonly links: readonly PathLink[] })[];
  /** How many earlier paths were revoked, and are not among those. */
  readonly moreRevoked: number | undefined;
  readonly denial: Denial | undefined;
  readonly notes: readonly Note[];
}

interface Question {
  readonly state: OrgReader;
  readonly user: User;
  readonly permission: Permission;
  readonly moment: Moment;
  readonly session: string | undefined;
}

/** A user may have been given and lost the same thing for years; the history has the older times. */
const MOST_REVOKED_PATHS = 10;

export function explain(
  state: OrgReader,
  user: User,
  permission: Permission,
  moment: Moment,
  session?: string,
): Explanation {
  const question: Question = { state, user, permission, moment, session };
  const all = pathsTo(state, user, permission, moment.position);
  const revoked = all.filter((path) => path.to <= moment.position).sort((a, b) => b.to - a.to);
  const whole = all.filter((path) => path.to > moment.position);

  const paths: { links: PathLink[] }[] = [];
  const blocked: (Denial & { links: PathLink[] })[] = [];
  const notes = new Map<string, Note>();
  for (const path of [...whole, ...revoked.slice(0, MOST_REVOKED_PATHS)]) {
    const links = linksOf(question, path);
    const denial = whatStops(question, path);
    if (denial) blocked.push({ ...denial, links });
    else paths.push({ links });
    const note = denial ? undefined : mutedImplierNote(question, path);
    if (note) notes.set(note.message, note);
  }
  blocked.sort((a, b) => DENIAL_REASONS.indexOf(a.reason) - DENIAL_REASONS.indexOf(b.reason));
  const allowed = paths.length > 0;
  const denial = allowed ? undefined : chiefDenial(question, blocked[0]);
  const moreRevoked = revoked.length > MOST_REVOKED_PATHS ? revoked.length - MOST_REVOKED_PATHS : undefined;
  return { allowed, paths, blocked, moreRevoked, denial, notes: [...notes.values()] };
}

function chiefDenial(question: Question, first: Denial | undefined): Denial {
  const { user, permission, moment } = question;
  const { reason, detail, cause } = inactivity(question) ??
    lackOfAction(question) ??
    first ?? {
      reason: 'never-granted',
      detail: `No profile, set or group of ${nameAt(user, moment.position)} has ever given ${permission.text}.`,
    };
  return { reason, detail, cause };
}

function lackOfAction({ state, permission, moment: { position } }: Question): Denial | undefined {
  if (permission.kind !== 'object' || !isInapplicable(state, permission, position)) return undefined;
  const detail = `The org's files show that ${permission.name} lacks this action, so not even Modify All Data gives it.`;
  return { reason: 'never-granted', detail, cause: schemaOf(state).inapplicable.get(permission.text)?.since(position) };
}

function inactivity({ user, moment: { position } }: Question): Denial | undefined {
  const status = user.status.at(position);
  if (!status || hasAccess(status)) return undefined;
  const cause = user.status.steadySince(position, (each) => (status.active ? each?.frozen : each?.active));
  const detail = `${nameAt(user, position)} is ${status.active ? 'frozen' : 'inactive'}.`;
  return { reason: 'user-inactive', detail, cause };
}

function whatStops(question: Question, path: Path): Denial | undefined {
  if (path.to <= question.moment.position) return revocation(question, path);
  return inactivity(question) ?? inactiveAssignment(question, path) ?? mute(question, path);
}

function revocation({ moment: { position } }: Question, { to, period, membership, source, stored }: Path): Denial {
  const held = `${SET_NOUN[period.set.kind]} ${nameAt(period.set, position)}`;
  let detail = `${stored.text} was revoked from ${SET_NOUN[source.kind]} ${nameAt(source, position)}.`;
  if (to === membership?.endedAt) detail = `${nameAt(source, position)} was removed from ${held}.`;
  if (to === period.to)
    detail = period.assignment ? `The assignment of ${held} was revoked.` : `The user no longer has ${held}.`;
  return { reason: 'revoked', detail, cause: to };
}

function inactiveAssignment({ moment, session }: Question, { period: { assignment, set } }: Path): Denial | undefined {
  const reason = assignment && inactiveReason(assignment, moment, session);
  if (!reason) return undefined;
  const { position } = moment;
  const held = `${SET_NOUN[set.kind]} ${nameAt(set, position)}`;
  if (reason === 'not-started') {
    const detail = `The assignment of ${held} starts at ${formatInstant(assignment.startsAt ?? 0)}.`;
    return { reason, detail, cause: assignment.createdAt };
  }
  if (reason === 'expired') {
    const detail = `The assignment of ${held} expired at ${formatInstant(expiryOf(assignment, position) ?? 0)}.`;
    return { reason, detail, cause: assignment.expiry?.since(position) };
  }
  const which = session === undefined ? 'no session was given' : `session ${session} has not activated it`;
  return { reason, detail: `The ${held} is session-based, and ${which}.` };
}

function mute(
  { state, permission, moment: { position } }: Question,
  { period, wanted, stored }: Path,
): Denial | undefined {
  const composition = period.set.composition?.at(position);
  const found = composition && muteInGroup(state, composition, wanted, stored, position);
  if (!found) return undefined;
  const { muting, muted } = found;
  const joined = muting.memberships.at(position).find((link) => link.group === period.set);
  const cascade = muted === permission ? '' : `, and with it ${permission.text}`;
  return {
    reason: 'muted',
    detail: `In group ${nameAt(period.set, position)}, ${nameAt(muting, position)} mutes ${muted.text}${cascade}.`,
    cause: Math.max(muting.grants.lastSwitch(muted, position) ?? 0, joined?.createdAt ?? 0),
  };
}

/** A path can end at Modify All Data in a group that mutes it, because the object permissions that it implies stay. */
function mutedImplierNote(question: Question, path: Path): Note | undefined {
  const { permission, moment } = question;
  const { stored } = path;
  const muted =
    stored === path.wanted ? undefined : mute({ ...question, permission: stored }, { ...path, wanted: stored });
  if (!muted) return undefined;
  const message = `${muted.detail} The group still gives ${permission.text}, which that implies, until it is muted too.`;
  return { code: 'IMPLIED_BY_MUTED', message, sets: [nameAt(path.period.set, moment.position)] };
}

function linksOf({ user, moment: { position }, session }: Question, path: Path): PathLink[] {
  const { period, membership, source, stored, grantedAt } = path;
  const { assignment, set } = period;
  const step = { from: nameAt(user, position), to: nameAt(set, position) };
  const links: PathLink[] = [];
  if (assignment) {
    const expirySetAt = assignment.expiry?.since(position);
    links.push({
      kind: 'assignment',
      ...step,
      position: period.from,
      startsAt: assignment.startsAt,
      expiresAt: expiryOf(assignment, position),
      amendedAt: expirySetAt === period.from ? undefined : expirySetAt,
    });
    const activations = session === undefined ? undefined : user.activationsBySession.get(session);
    const activation = activations?.find((link) => link.set === set && holdsAt(link, position));
    if (activation) links.push({ kind: 'activation', ...step, position: activation.createdAt });
  } else {
    links.push({ kind: 'profile', ...step, position: period.from });
  }
  const sourceName = nameAt(source, position);
  if (membership) links.push({ kind: 'membership', from: step.to, to: sourceName, position: membership.createdAt });
  links.push({ kind: 'grant', from: sourceName, to: stored.text, position: grantedAt });
  return links;
}
