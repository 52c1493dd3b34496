import type { UserAssignment, UserSummary } from '@permledger/api';
import { formatInstant, type Moment, type Position, type UserDetails } from '@permledger/domain';
import { hasAccess, nameAt, type OrgReader, type User } from '@permledger/domain/org';
import type { View } from '../reading/view.ts';
import { type Holding, isInForce, periodDescriber } from './holdings.ts';

export function fullName(details: UserDetails | undefined): string | undefined {
  return [details?.firstName, details?.lastName].filter(Boolean).join(' ') || details?.fullName;
}

export function summaryOfUser(user: User, moment: Moment): UserSummary {
  const { position } = moment;
  const status = user.status.at(position);
  return {
    id: user.id,
    username: nameAt(user, position),
    name: fullName(user.details.at(position)),
    externalId: user.details.at(position)?.federationId,
    active: status?.active ?? false,
    frozen: status?.frozen,
    profile: status?.profile && nameAt(status.profile, position),
    permissionSets: user.assignments
      .at(position)
      .filter((assignment) => isInForce(assignment, moment))
      .map(({ set }) => ({ kind: set.kind, name: nameAt(set, position) })),
  };
}

export async function describeAssignments(view: View, holdings: readonly Holding[]): Promise<UserAssignment[]> {
  const { position } = view.moment;
  const periodOf = await periodDescriber(view, holdings);
  return holdings.map((holding) => ({
    id: holding.set.id,
    kind: holding.set.kind,
    name: nameAt(holding.set, position),
    sessionBased: holding.set.details.lastKnown(position)?.activationRequired ?? false,
    ...periodOf(holding),
  }));
}

export function inactivePeriods(
  state: OrgReader,
  user: User,
  position: Position,
): { from: string; to: string | null }[] {
  const periods: { from: string; to: string | null }[] = [];
  for (const change of user.status.changesIn({ from: 0, to: position + 1 })) {
    const time = formatInstant(state.commits.atPosition(change).instant);
    const last = periods.at(-1);
    const active = hasAccess(user.status.at(change));
    if (active && last?.to === null) last.to = time;
    if (!active && last?.to !== null) periods.push({ from: time, to: null });
  }
  return periods;
}
