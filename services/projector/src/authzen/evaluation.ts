import { type AuthzenDecision, authzenItem, type AuthzenQuestion, type Parsed, routes } from '@permledger/api';
import type { Credential } from '@permledger/auth';
import { LedgerError, validate } from '@permledger/domain';
import { allows, checkNotes, coverageNotes } from '@permledger/domain/access';
import { STATUS_OF } from '@permledger/http';
import { inSlices } from '@permledger/scheduler';
import { notesField } from '../reading/notes.ts';
import { View } from '../reading/view.ts';
import { isUnknown, permissionOf, userOf } from './mapping.ts';

type EvaluationsRequest = Parsed<typeof routes.authzenEvaluations, 'body'>;

/** The decision at which each evaluation semantic stops early. */
const DECIDING = { execute_all: undefined, deny_on_first_deny: false, permit_on_first_permit: true } as const;

export function evaluate(view: View, { subject, action, resource, context }: AuthzenQuestion): AuthzenDecision {
  const { state, moment } = view;
  try {
    const user = userOf(view, subject);
    const permission = permissionOf(view, resource, action);
    return {
      decision: allows(state, user, permission, moment, context?.session),
      context: {
        ...view.stamp,
        ...notesField(view, checkNotes(state, user, permission, moment, context?.session, view)),
      },
    };
  } catch (error) {
    if (!isUnknown(error)) throw error;
    const notes = coverageNotes(state, { kinds: ['users'] }, moment);
    return { decision: false, context: { ...view.stamp, reason: error.message, ...notesField(view, notes) } };
  }
}

/** `present` is a view of now, so that all the items that name no moment of their own share one. */
export async function evaluateAll(
  present: View,
  credential: Credential,
  batch: EvaluationsRequest,
): Promise<AuthzenDecision[]> {
  const { evaluations = [], options, ...defaults } = batch;
  const deciding = DECIDING[options?.evaluations_semantic ?? 'execute_all'];
  const decisions: AuthzenDecision[] = [];
  await inSlices(evaluations, (item) => {
    if (deciding !== undefined && decisions.at(-1)?.decision === deciding) return;
    try {
      const question = validate(routes.authzenEvaluation.body, { ...defaults, ...validate(authzenItem, item) });
      const at = question.context?.at;
      const view = at === undefined ? present : new View(present.follower, present.model, credential, at);
      decisions.push(evaluate(view, question));
    } catch (error) {
      // A fault of the server is no decision, not even a denial.
      if (!(error instanceof LedgerError) || STATUS_OF[error.code] >= 500) throw error;
      decisions.push({
        decision: false,
        context: { error: { status: STATUS_OF[error.code], message: error.message } },
      });
    }
  });
  return decisions;
}
