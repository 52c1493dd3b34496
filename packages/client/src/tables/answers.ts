import type { Attribution, HistoryEvent } from '@permledger/api';
import type { Item } from '../types.ts';
import type { Columns } from './columns.ts';

// The columns of each answer as a spreadsheet. The CLI prints them and the console exports them, so the two agree.

type Actor = Partial<
  Pick<Attribution, 'actor' | 'onBehalfOf' | 'tokenIssuedBy' | 'identityLinkedBy' | 'authorUnknown'>
>;

/** Who made a change. Whoever loaded an export did not make the changes that it shows. */
export function actorText(event: Actor): string {
  return event.authorUnknown ? `an unknown author (recorded by ${recorderText(event)})` : recorderText(event);
}

/** Who wrote an event to the log. */
export function recorderText({ actor = '', onBehalfOf, tokenIssuedBy, identityLinkedBy }: Actor): string {
  const who = onBehalfOf === undefined ? actor : `${actor} for ${onBehalfOf}`;
  if (identityLinkedBy !== undefined) return `${who} (sign-in linked by ${identityLinkedBy})`;
  return tokenIssuedBy === undefined ? who : `${who} (token from ${tokenIssuedBy})`;
}

const namesOf = (sets: readonly { name: string }[]): string => sets.map(({ name }) => name).join(', ');
const yesOrNo = (value: boolean): string => (value ? 'yes' : 'no');

export const ACCESS_COLUMNS: Columns<Item<'access'>> = { permission: (permission) => permission };

export const HOLDER_COLUMNS: Columns<Item<'whoCan'>> = {
  user: (holder) => holder.username,
  via: (holder) => holder.via.join(', '),
};

/** One unbroken stretch of a period in which a user held a permission. */
export type HeldInterval = Item<'whoCan'> & NonNullable<Item<'whoCan'>['intervals']>[number];

export function heldIntervals(holders: readonly Item<'whoCan'>[]): HeldInterval[] {
  return holders.flatMap((holder) => (holder.intervals ?? []).map((interval) => ({ ...holder, ...interval })));
}

export const INTERVAL_COLUMNS: Columns<HeldInterval> = {
  user: (held) => held.username,
  from: (held) => held.from,
  to: (held) => held.to,
  via: (held) => held.via.join(', '),
  grantor: (held) => held.grantedBy ?? 'not known',
  source: (held) => held.granted.source,
};

export const CHANGE_COLUMNS: Columns<Item<'diff'>> = {
  user: (row) => row.username,
  change: (row) => row.change,
  permission: (row) => row.permission,
  when: ({ cause }) => cause.at,
  event: ({ cause }) => cause.position,
  cause: ({ cause }) => cause.sentence,
  by: ({ cause }) => actorText(cause),
  reason: ({ cause }) => cause.reason,
};

export const FINDING_COLUMNS: Columns<Item<'review'>> = {
  kind: (finding) => finding.kind,
  user: (finding) => finding.username,
  set: (finding) => finding.permissionSet,
  permission: (finding) => finding.permission,
  expires: (finding) => finding.expiresAt,
  event: (finding) => finding.position,
  detail: (finding) => finding.detail,
};

export const EVENT_COLUMNS: Columns<HistoryEvent> = {
  position: (event) => event.position,
  commit: (event) => event.commit,
  time: (event) => event.time,
  actor: (event) => event.actor,
  onBehalfOf: (event) => event.onBehalfOf,
  type: (event) => event.type,
  event: (event) => event.sentence,
  reason: (event) => event.reason,
  source: (event) => event.source,
  token: (event) => event.tokenId,
  tokenIssuedBy: (event) => event.tokenIssuedBy,
  identity: (event) => event.identityId,
  identityLinkedBy: (event) => event.identityLinkedBy,
};

export const USER_COLUMNS: Columns<Item<'users'>> = {
  user: (user) => user.username,
  name: (user) => user.name,
  active: (user) => yesOrNo(user.active),
  profile: (user) => user.profile,
  sets: (user) => namesOf(user.permissionSets),
};

export const ASSIGNMENT_COLUMNS: Columns<Item<'userAssignments'>> = {
  name: (held) => held.name,
  kind: (held) => held.kind,
  status: (held) => held.status,
  from: (held) => held.from,
  to: (held) => held.to,
  by: (held) => actorText(held.granted),
  reason: (held) => held.granted.reason,
};

export const SET_COLUMNS: Columns<Item<'permissionSets'>> = {
  name: (set) => set.name,
  label: (set) => set.label,
  holders: (set) => set.holders,
  notes: (set) =>
    [set.sessionBased && 'session-based', set.contentsUnknown && 'contents unknown'].filter(Boolean).join(', '),
};

export const GROUP_COLUMNS: Columns<Item<'permissionSets'>> = {
  ...SET_COLUMNS,
  members: (group) => namesOf(group.members),
};

export const SET_CONTENT_COLUMNS: Columns<Item<'permissionSetContents'>> = { permission: (row) => row.permission };

export const GROUP_CONTENT_COLUMNS: Columns<Item<'permissionSetContents'>> = {
  ...SET_CONTENT_COLUMNS,
  via: (row) => row.via.join(', '),
  muted: (row) => yesOrNo(row.muted),
};

export const SET_HOLDER_COLUMNS: Columns<Item<'permissionSetHolders'>> = {
  user: (holder) => holder.username,
  active: (holder) => yesOrNo(holder.active),
  status: (holder) => holder.status,
  group: (holder) => holder.group,
  from: (holder) => holder.from,
  to: (holder) => holder.to,
  reason: (holder) => holder.granted.reason,
};
