import { momentsAt } from '../../audit/periods.ts';
import { turningPoints } from '../../audit/turning-points.ts';
import { nameAt } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { User } from '../../org/records.ts';
import { formatInstant, type Moment, type Period, spanOfPeriod } from '../../time/moment.ts';
import { exceptionFor } from './state.ts';
import type { PolicyInForce } from './in-force.ts';
import { breaks, describeViolation, setsWithinReach, type Violation } from './violations.ts';

/** Each unbroken stretch of the period in which the user broke the policy. A new one begins where an exception begins or ends. */
export function violationsDuring(state: OrgReader, inForce: PolicyInForce, user: User, period: Period): Violation[] {
  const found: Violation[] = [];
  let open: Violation | undefined;
  for (const moment of momentsToAsk(state, inForce, user, period)) {
    const isBroken = breaks(state, inForce, setsWithinReach(user, moment), moment.position);
    if (open && isBroken && open.exception?.position === exceptionFor(inForce.policy, user, moment)?.createdAt)
      continue;
    if (open) open.to = formatInstant(moment.instant);
    open = undefined;
    if (!isBroken) continue;
    const username = nameAt(user, period.to.position);
    open = {
      ...describeViolation(state, inForce, user, moment),
      username,
      from: formatInstant(moment.instant),
      to: null,
    };
    found.push(open);
  }
  return found;
}

function momentsToAsk(state: OrgReader, { policy, allOf }: PolicyInForce, user: User, period: Period): Moment[] {
  const { from, to } = period;
  const points = allOf.flat().map((permission) => turningPoints(state, user, permission, period));
  const exceptions = policy.exceptions.during(spanOfPeriod({ from, to })).filter((each) => each.user === user);
  const positions = [
    ...points.flatMap((each) => each.positions),
    ...exceptions.flatMap(({ createdAt, endedAt = Infinity }) => [createdAt, endedAt]),
  ];
  const instants = [
    ...points.flatMap(({ deadlines }) => deadlines.map(({ at }) => at)),
    ...exceptions.map(({ expiresAt }) => expiresAt),
  ];
  return momentsAt(
    state.commits,
    from,
    positions.filter((position) => position > from.position && position <= to.position),
    instants.filter((instant) => instant > from.instant && instant <= to.instant),
  );
}
