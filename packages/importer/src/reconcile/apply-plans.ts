import { isMentioned, type Permission, prerequisitesOf } from '@permledger/domain';
import {
  PermissionsNamed,
  recordMember,
  recordMemberRemoval,
  recordSetChanges,
  recordSettings,
  recordSwitches,
  type SettingChange,
} from '@permledger/domain/commits';
import { membershipsOf, nameAt, type PermissionSet, SET_NOUN, settingKey } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import { chunks } from './chunks.ts';
import type { Importing } from './importing.ts';
import type { SetPlan } from './set-plan.ts';

const lengthOf = (text: string): number => text.length + 3;

function* switchAll(importing: Importing, set: PermissionSet, planned: readonly string[], on: boolean): Steps {
  const { draft, state, laterSnapshots } = importing;
  const texts = laterSnapshots
    ? planned.filter((text) => !laterSnapshots.outrankSwitch(set, state.permissions.resolve(text), on))
    : planned;
  for (const chunk of chunks(texts, lengthOf)) {
    // Names keep the spelling first given.
    const spelled = chunk.map((text) => state.permissions.resolve(text).text);
    yield;
    recordSwitches(draft, set, spelled, on);
    yield;
  }
}

function* applyPermissions(importing: Importing, plan: SetPlan): Steps {
  const { permissions } = importing.state;
  const { set } = plan;
  const stored = set.grants.at(Infinity);
  let missing = plan.switched(true);
  // A set that holds nothing yet, as in a first import, has nothing to be compared with.
  if (stored.length > 0) {
    const kept = new Set<Permission>();
    missing = missing.filter((text) => {
      const permission = permissions.find(text);
      if (!permission || !set.grants.has(permission, Infinity)) return true;
      kept.add(permission);
      return false;
    });
    const off = new Set(plan.whole ? [] : plan.switched(false).map((text) => permissions.find(text)));
    const gone = stored.filter((each) => !kept.has(each) && (plan.whole || off.has(each) || plan.covers(each)));
    for (const each of gone) if (!off.has(each) && plan.covers(each)) importing.removals.notePermission(each.kind);
    yield* switchAll(
      importing,
      set,
      gone.map(({ text }) => text),
      false,
    );
  }
  yield* switchAll(importing, set, missing, true);
}

function applySettings({ draft }: Importing, { set, settings, droppedSettings, whole }: SetPlan): void {
  const changes: SettingChange[] = [];
  const stated = new Set<string>();
  for (const { element, entries } of settings) {
    for (const [key, value] of entries) {
      stated.add(settingKey(element, key));
      changes.push({ element, key, value });
    }
  }
  const replaced = new Set(settings.filter((each) => each.whole).map((each) => each.element));
  const dropped = new Set(droppedSettings.map(([element, key]) => settingKey(element, key)));
  for (const [name, { element, key, value }] of set.settings) {
    const isGone = !stated.has(name) && (whole || replaced.has(element) || dropped.has(name));
    if (isGone && value.current !== undefined) changes.push({ element, key, value: null });
  }
  for (const chunk of chunks(changes, (c) => 40 + c.element.length + c.key.length + (c.value?.length ?? 0))) {
    recordSettings(draft, set, chunk);
  }
}

function applyMembers(importing: Importing, { set: group, members }: SetPlan): void {
  if (members === undefined) return;
  const { draft, laterSnapshots } = importing;
  const missing = new Set(members);
  for (const membership of membershipsOf(group)) {
    const stays = missing.delete(membership.member) || importing.isProtected(membership.member);
    if (!stays && !laterSnapshots?.outrankMember(group, membership.member, false))
      recordMemberRemoval(draft, membership);
  }
  for (const member of missing) {
    if (member.details.current && !laterSnapshots?.outrankMember(group, member, true))
      recordMember(draft, group, member);
  }
}

/** A real org may hold what our rules would refuse. It is recorded as it is, and pointed out. */
function warnOfOddities({ state, warnings, filed }: Importing, plan: SetPlan): void {
  const { set } = plan;
  const { muting = [] } = set.composition?.current ?? {};
  if (muting.length > 1 || muting.some((mutes) => membershipsOf(mutes).length > 1)) {
    warnings.add('severalMutingSets', nameAt(set));
  }
  if (set.kind === 'muting') return;
  const has = (permission: Permission | undefined): boolean =>
    permission !== undefined && set.grants.has(permission, Infinity);
  // An export that has no column for a prerequisite does not say that the set lacks it.
  const isStated = (text: string): boolean => filed.has(set) || plan.hasRow(text);
  for (const permission of set.grants.at(Infinity)) {
    // Fields are nearly all there is, and need no more than their own Read.
    if (permission.kind === 'field' && has(permission.subject?.permissions[0])) continue;
    const definition = permission.kind === 'custom' ? state.customPermissions.find(permission.name) : undefined;
    if (permission.kind === 'custom' && !definition) warnings.add('undefinedCustomPermission', permission.name);
    const needs = definition?.details.current?.requires?.map((name) => `custom:${name}`) ?? prerequisitesOf(permission);
    const lacking = needs.find((need) => !has(state.permissions.find(need)) && isStated(need));
    if (lacking !== undefined)
      warnings.add('missingPrerequisite', `${permission.text} without ${lacking} in ${nameAt(set)}`);
  }
}

/** What the files switch off grants nothing, but asking about it is no typo. */
function* nameTheRest({ draft, state, plans }: Importing): Steps {
  for (const plan of plans.values()) {
    const unknown = plan
      .switched(false)
      .filter((text) => !isMentioned(state.permissions.resolve(text), state.position));
    for (const permissions of chunks(unknown, lengthOf)) {
      draft.record(PermissionsNamed, { permissions });
      yield;
    }
  }
}

/** Records the difference between each set and its plan. */
export function* applyPlans(importing: Importing): Steps {
  for (const plan of importing.plans.values()) {
    if (importing.laterSnapshots?.showSessionBased(plan.set)) delete plan.details.activationRequired;
    if (!plan.set.details.current?.imported)
      importing.warnings.add('takenOver', `${SET_NOUN[plan.set.kind]} ${nameAt(plan.set)}`);
    recordSetChanges(importing.draft, plan.set, plan.details);
    yield* applyPermissions(importing, plan);
    applySettings(importing, plan);
    applyMembers(importing, plan);
    yield;
  }
  for (const plan of importing.plans.values()) {
    warnOfOddities(importing, plan);
    yield;
  }
  yield* nameTheRest(importing);
}
