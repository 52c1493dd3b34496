import type { SetContent, SetHolder, SetSummary } from '@permledger/api';
import type { Moment, Permission, Position } from '@permledger/domain';
import { assignmentPeriodsOf, comparePermissions, provides } from '@permledger/domain/access';
import { usersInOrder } from '@permledger/domain/audit';
import {
  assigneesOf,
  hasAccess,
  membershipsOf,
  nameAt,
  type OrgReader,
  type PermissionSet,
} from '@permledger/domain/org';
import { inSlices, mapInSlices } from '@permledger/scheduler';
import type { View } from '../reading/view.ts';
import { type Holding, holdingsIn, isInForce, periodDescriber } from './holdings.ts';

function groupsOf(set: PermissionSet, position: Position): PermissionSet[] {
  return set.kind === 'group' ? [] : membershipsOf(set, position).map(({ group }) => group);
}

export function summaryOfSet(set: PermissionSet, moment: Moment): SetSummary {
  const { position } = moment;
  const details = set.details.at(position);
  const { members = [], muting = [] } = set.composition?.at(position) ?? {};
  const holders = [set, ...groupsOf(set, position)]
    .flatMap((held) =>
      held.kind === 'profile'
        ? assigneesOf(held, position)
        : held.assignments
            .at(position)
            .filter((assignment) => isInForce(assignment, moment))
            .map(({ user }) => user),
    )
    .filter((user) => hasAccess(user.status.at(position)));
  return {
    id: set.id,
    kind: set.kind,
    name: nameAt(set, position),
    namespace: details?.namespace,
    label: details?.label,
    description: details?.description,
    sessionBased: details?.activationRequired ?? false,
    contentsUnknown: [set, ...members, ...muting].some((part) => part.details.at(position)?.contentsUnknown),
    members: [...members, ...muting].map((member) => ({ kind: member.kind, name: nameAt(member, position) })),
    groups: groupsOf(set, position).map((group) => nameAt(group, position)),
    holders: new Set(holders).size,
  };
}

/** What is in force or scheduled, of the set itself and of each group that it is in, by username. */
export async function holdingsOf(state: OrgReader, set: PermissionSet, moment: Moment): Promise<Holding[]> {
  const { position } = moment;
  const wanted = new Set([set, ...groupsOf(set, position)]);
  const holdings: Holding[] = [];
  await inSlices(usersInOrder(state, position), (user) => {
    const held = assignmentPeriodsOf(user, { from: position, to: position + 1 })
      .filter((period) => wanted.has(period.set))
      .flatMap((period) => holdingsIn(state, user, period, moment));
    holdings.push(...held.filter(({ status }) => status === 'in-force' || status === 'scheduled'));
  });
  return holdings;
}

export async function describeHolders(
  view: View,
  set: PermissionSet,
  holdings: readonly Holding[],
): Promise<SetHolder[]> {
  const { position } = view.moment;
  const periodOf = await periodDescriber(view, holdings);
  return mapInSlices(holdings, (holding) => ({
    userId: holding.user.id,
    username: nameAt(holding.user, position),
    active: holding.user.status.at(position)?.active ?? false,
    frozen: holding.user.status.at(position)?.frozen,
    group: holding.set === set ? undefined : nameAt(holding.set, position),
    ...periodOf(holding),
  }));
}

export async function contentsOf(state: OrgReader, set: PermissionSet, position: Position): Promise<SetContent[]> {
  const { members = [set], muting = [] } = set.composition?.at(position) ?? {};
  const givers = new Map<Permission, string[]>();
  await inSlices([...members, ...muting], (part) => {
    const name = part.kind === 'muting' ? [] : [nameAt(part, position)];
    for (const permission of part.grants.at(position))
      givers.set(permission, [...(givers.get(permission) ?? []), ...name]);
  });
  const contents: SetContent[] = [];
  await inSlices([...givers.keys()].sort(comparePermissions), (permission) => {
    const muted = set.kind === 'muting' || !provides(state, set, permission, position);
    contents.push({ permission: permission.text, via: givers.get(permission) ?? [], muted });
  });
  return contents;
}
