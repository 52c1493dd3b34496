import type { Parsed, routes } from '@permledger/api';
import { EVENT_TYPES, type EventType, foldName, LedgerError, nearestName, quoted } from '@permledger/domain';
import { notFound, type OrgReader, setsEverKnownAs, usersEverKnownAs } from '@permledger/domain/org';
import type { Exclusion, Filter, OrgModel } from '@permledger/org-index';

export type HistoryFilters = Omit<Parsed<typeof routes.events, 'query'>, 'after'>;

/** A name means every record that has ever had it, so that a deleted or renamed one keeps its history. */
export function filtersOf(model: OrgModel, wanted: HistoryFilters): (Filter | Exclusion)[] {
  const { state, history } = model;
  const { user, permissionSet, permission, actor, excludeActor, type, excludeType } = wanted;
  const filters: (Filter | Exclusion)[] = [];
  if (user !== undefined) filters.push(history.byRecord.filter(userIds(state, user)));
  if (permissionSet !== undefined) {
    filters.push(history.byRecord.filter(setsEverKnownAs(state, permissionSet).map((set) => set.id)));
  }
  if (permission !== undefined) filters.push(history.byPermission.filter([state.permissions.resolve(permission).bit]));
  if (actor !== undefined) filters.push(eventsBy(model, actor));
  for (const name of excludeActor ?? []) {
    // A name may hold a comma, so commas separate names only where the whole is nobody's.
    const whole = eventsBy(model, name);
    filters.push({ not: whole.length > 0 ? whole : name.split(',').flatMap((part) => eventsBy(model, part.trim())) });
  }
  if (type !== undefined || excludeType !== undefined) {
    const excluded = new Set(excludeType?.map(eventType));
    filters.push(history.byType.filter((type?.map(eventType) ?? EVENT_TYPES).filter((each) => !excluded.has(each))));
  }
  return filters;
}

/** A git author, such as `Ada Lovelace <ada@example.com>`, also goes by the name or the address alone. */
function namesIn(claim: string): string[] {
  const bracket = claim.endsWith('>') ? claim.lastIndexOf('<') : -1;
  return (bracket < 0 ? [claim] : [claim, claim.slice(0, bracket).trim(), claim.slice(bracket + 1, -1)]).map(foldName);
}

function eventsBy({ state, history }: OrgModel, actor: string): Filter {
  const name = foldName(actor);
  const claims = [...history.byOnBehalfOf.keys()].filter((claim) => namesIn(claim).includes(name));
  return [...history.byActor.filter([name, ...userIds(state, actor)]), ...history.byOnBehalfOf.filter(claims)];
}

/** A mistyped name must not read as "nothing ever happened to them". */
export function requireKnownNames(state: OrgReader, { user, permissionSet }: HistoryFilters): void {
  if (user !== undefined && userIds(state, user).length === 0) throw notFound('user', user, state.users.all);
  if (permissionSet !== undefined && setsEverKnownAs(state, permissionSet).length === 0) {
    throw notFound('permission set, group or profile', permissionSet, state.allSets);
  }
}

function userIds(state: OrgReader, reference: string): string[] {
  return usersEverKnownAs(state, reference).map((user) => user.id);
}

function eventType(name: string): EventType {
  const type = EVENT_TYPES.find((known) => foldName(known) === foldName(name));
  if (type !== undefined) return type;
  const hint = `The nearest is ${nearestName(name, EVENT_TYPES)}.`;
  throw new LedgerError('INVALID_REQUEST', `There is no event type ${quoted(name)}. ${hint}`);
}
