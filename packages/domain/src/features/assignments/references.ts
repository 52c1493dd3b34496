import { z } from 'zod';
import { known, referToSet, referToUser, setReference, userReference } from '../../events/references.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { Assignment } from '../../org/records.ts';

export const assignmentReference = z.object({ assignmentId: z.string(), ...userReference, ...setReference });
export type AssignmentReference = z.infer<typeof assignmentReference>;

export function referToAssignment(assignment: Assignment): AssignmentReference {
  return { assignmentId: assignment.id, ...referToUser(assignment.user), ...referToSet(assignment.set) };
}

export function assignmentOf(state: OrgReader, { assignmentId }: { assignmentId: string }): Assignment {
  return known(state, state.assignments.get(assignmentId), assignmentId);
}
