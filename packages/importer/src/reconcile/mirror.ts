import { recordCustomPermissionDeletion, recordSetDeletion } from '@permledger/domain/commits';
import {
  assigneesOf,
  type CustomPermission,
  membershipsOf,
  nameAt,
  type PermissionSet,
  SET_NOUN,
} from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import type { Importing } from './importing.ts';

function importedSets(importing: Importing): PermissionSet[] {
  return importing.state.allSets.filter((set) => set.details.current?.imported && !importing.isProtected(set));
}

/** Whether something that outlasts this import still points at the set. */
export function isInUse({ plans }: Importing, set: PermissionSet): boolean {
  if (assigneesOf(set).length > 0) return true;
  return set.kind !== 'group' && membershipsOf(set).some(({ group }) => plans.get(group)?.members?.has(set) ?? true);
}

export function holdsNothing(set: PermissionSet): boolean {
  return (set.kind === 'group' ? membershipsOf(set) : set.grants.at(Infinity)).length === 0;
}

function planEmptying(importing: Importing, set: PermissionSet): void {
  const plan = importing.planOf(set);
  plan.whole = true;
  if (set.kind === 'group') plan.members = new Set();
  // One that a group or a user still names is now just like a member that never had a file.
  const isNamed = importing.named.has(set);
  if (isNamed) {
    const details = { label: null, description: null, activationRequired: null, licenseId: null };
    Object.assign(plan.details, details, { contentsUnknown: true });
  }
  if (!holdsNothing(set)) importing.warnings.add('emptied', `${SET_NOUN[set.kind]} ${nameAt(set)}`);
}

/** Removes what earlier imports brought and these files lack. What is still in use is emptied instead. */
export function* removeWhatIsGone(importing: Importing, defined: ReadonlySet<PermissionSet | CustomPermission>): Steps {
  const { draft, state, plans, named } = importing;
  const gone = importedSets(importing).filter((set) => !defined.has(set) && !plans.has(set));
  // Groups go first, since that frees their members.
  for (const set of gone.sort((a, b) => Number(b.kind === 'group') - Number(a.kind === 'group'))) {
    const stays = named.has(set) || isInUse(importing, set);
    if (!stays || !holdsNothing(set)) importing.removals.note('sets, groups and profiles');
    if (stays) planEmptying(importing, set);
    else recordSetDeletion(draft, set);
    yield;
  }
  for (const definition of state.customPermissions.at()) {
    if (definition.details.current?.imported && !defined.has(definition))
      recordCustomPermissionDeletion(draft, definition);
  }
}

/** An imported set loses the permissions that the tables cover and no row gives it. In a plain mirror, its file may still give them. */
export function removeMissingRows(importing: Importing, coversMuting: boolean): void {
  const { mirrored, plans, snapshot, state } = importing;
  if (mirrored.size === 0) return;
  // A set with a plan counts as imported from now on, so it fares now as it would in the next run.
  for (const set of new Set([...plans.keys(), ...importedSets(importing)])) {
    // Exports seldom cover muting sets, and emptying one would widen access.
    if (set.kind === 'muting' && !coversMuting) continue;
    const plan = importing.planOf(set);
    for (const scope of mirrored) plan.covered.add(scope);
    // A snapshot shows production, which the files may never have reached.
    if (snapshot) plan.outrankFile((text) => state.permissions.resolve(text));
  }
}
