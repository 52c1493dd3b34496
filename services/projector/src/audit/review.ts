import type { AnswerOf, Parsed, routes } from '@permledger/api';
import { contentsUnknownNotes, type Note, orgCoverageNotes, unknownPermissionNotes } from '@permledger/domain/access';
import {
  type Finding,
  FINDING_KINDS,
  POWERFUL_PERMISSIONS,
  Review,
  tokenFindings,
  usersInOrder,
} from '@permledger/domain/audit';
import { notesField } from '../reading/notes.ts';
import { sharedByPages } from '../reading/shared-work.ts';
import type { View } from '../reading/view.ts';
import { keepingLast, pageOfChunks } from './paging.ts';

type Query = Parsed<typeof routes.review, 'query'>;
type Piece = () => Finding[];

export async function review(view: View, query: Query): Promise<AnswerOf<typeof routes.review>> {
  const { pieces, findingsOf, notes } = await sharedByPages(view, 'review', query, () => ({
    ...plan(view, query),
    findingsOf: keepingLast((piece: Piece) => piece()),
  }));
  const { items, cursor } = await pageOfChunks(pieces, findingsOf, query, view.moment);
  return { findings: items, ...view.stamp, cursor, ...notesField(view, notes) };
}

function plan(view: View, query: Query): { pieces: Piece[]; notes: Note[] } {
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
  const notes = [
    ...(query.powerful
      ? powerful.flatMap((permission) => unknownPermissionNotes(state, permission, moment.position))
      : []),
    ...contentsUnknownNotes(state, sets, moment.position),
    ...orgCoverageNotes(state, undefined, moment),
  ];
  return { pieces, notes };
}
