import type { AnswerOf, Parsed, routes } from '@permledger/api';
import { contentsUnknownNotes, orgCoverageNotes, unknownPermissionNotes } from '@permledger/domain/access';
import {
  type Finding,
  FINDING_KINDS,
  POWERFUL_PERMISSIONS,
  Review,
  tokenFindings,
  usersInOrder,
} from '@permledger/domain/audit';
import { notesField } from '../reading/notes.ts';
import type { View } from '../reading/view.ts';
import { pageOfChunks } from './paging.ts';

export async function review(
  view: View,
  query: Parsed<typeof routes.review, 'query'>,
): Promise<AnswerOf<typeof routes.review>> {
  const { state, moment } = view;
  const powerful = (query.powerful ?? POWERFUL_PERMISSIONS).map((text) => state.permissions.resolve(text));
  const reviewer = new Review(state, moment, { days: query.days, powerful });
  const users = usersInOrder(state, moment.position);
  const sets = reviewer.sets();
  const pieces = FINDING_KINDS.filter((kind) => query.kind?.includes(kind) ?? true).flatMap((kind) => [
    ...users.map((user) => (): Finding[] => reviewer.ofUser(kind, user)),
    ...sets.map((set) => (): Finding[] => reviewer.ofSet(kind, set)),
    (): Finding[] => tokenFindings(state, kind, moment),
  ]);
  const { items, cursor } = await pageOfChunks(pieces, (piece) => piece(), query, moment);
  const notes = [
    ...(query.powerful
      ? powerful.flatMap((permission) => unknownPermissionNotes(state, permission, moment.position))
      : []),
    ...contentsUnknownNotes(state, sets, moment.position),
    ...orgCoverageNotes(state, undefined, moment),
  ];
  return { findings: items, ...view.stamp, cursor, ...notesField(view, notes) };
}
