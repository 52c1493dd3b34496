import { compareNames } from '../../ids/names.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { Permission } from '../../permissions/catalogue.ts';
import type { Position } from '../../time/moment.ts';
import type { PolicyDetails } from './details.ts';
import { policiesOf, type Policy } from './state.ts';

/** A policy as it stood at one position, ready to be held against access at any moment. */
export interface PolicyInForce {
  readonly policy: Policy;
  readonly name: string;
  readonly mode: PolicyDetails['mode'];
  readonly allOf: readonly (readonly Permission[])[];
}

/** Every commit asks for the policies, so the last answer is kept with the objects that it was made from. */
const lastAnswers = new WeakMap<OrgReader, { inputs: readonly unknown[]; policies: readonly PolicyInForce[] }>();

/** By name. */
export function policiesAt(state: OrgReader, position: Position): readonly PolicyInForce[] {
  // A policy may name a permission before the org does. Naming one, or undoing that, changes the catalogue's last entry.
  const inputs: unknown[] = [state.permissions.all.at(-1)];
  for (const policy of policiesOf(state).all) inputs.push(policy, policy.details.at(position));
  const last = lastAnswers.get(state);
  if (last?.inputs.length === inputs.length && last.inputs.every((each, index) => each === inputs[index])) {
    return last.policies;
  }
  const policies = resolvePolicies(state, position);
  lastAnswers.set(state, { inputs, policies });
  return policies;
}

function resolvePolicies(state: OrgReader, position: Position): PolicyInForce[] {
  return policiesOf(state)
    .all.flatMap((policy) => {
      const details = policy.details.at(position);
      if (!details) return [];
      const allOf = details.allOf.map((list) => list.map((text) => state.permissions.resolve(text)));
      return { policy, name: details.name, mode: details.mode, allOf };
    })
    .sort((a, b) => compareNames(a.name, b.name));
}
