import { validate } from '@permledger/domain';
import type { Draft } from '@permledger/domain/commits';
import { z } from 'zod';
import { notFound } from '../errors.ts';
import { saveEach } from './collections.ts';
import { run } from './writer.ts';

const COMMANDS = new Map([
  ['activateSessionPermSet', 'ActivateSessionPermissionSet'],
  ['deactivateSessionPermSet', 'DeactivateSessionPermissionSet'],
] as const);

const invocation = z.strictObject({
  inputs: z.array(z.strictObject({ PermSetName: z.string(), PermSetNamespace: z.string().nullish() })).min(1),
});

export interface ActionResult {
  readonly actionName: string;
  readonly isSuccess: boolean;
  readonly errors: readonly object[] | null;
  readonly outputValues: null;
}

/** Salesforce's two standard actions, which act on the caller's own session. */
export function runSessionAction(draft: Draft, actionName: string, session: string, body: unknown): ActionResult[] {
  const type = [...COMMANDS].find(([name]) => name === actionName)?.[1];
  if (!type) throw notFound(`the actions are ${[...COMMANDS.keys()].join(' and ')}.`);
  const results = saveEach(draft, validate(invocation, body).inputs, false, ({ PermSetName, PermSetNamespace }) => {
    const permissionSet = PermSetNamespace ? `${PermSetNamespace}__${PermSetName}` : PermSetName;
    return { id: run(draft, { type, user: draft.actor.id, permissionSet, session }), success: true, errors: [] };
  });
  return results.map(({ success, errors }) => ({
    actionName,
    isSuccess: success,
    errors: success ? null : errors,
    outputValues: null,
  }));
}
