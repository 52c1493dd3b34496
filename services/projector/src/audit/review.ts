import type { AnswerOf, Parsed, routes } from '@permledger/api';
import {
  contentsUnknownNotes,
  frozenUnknownNotes,
  heldSets,
  type Note,
  orgCoverageNotes,
  unknownGiverNotes,
  unknownPermissionNotes,
} from '@permledger/domain/access';
import {
  type Finding,
  FINDING_KINDS,
  type FindingKind,
  policiesAt,
  POWERFUL_PERMISSIONS,
  Review,
  tokenFindings,
  usersInOrder,
} from '@permledger/domain/audit';
import { nameAt } from '@permledger/domain/org';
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
  const lists = (kind: FindingKind): boolean => query.kind?.includes(kind) ?? true;
  const pieces = FINDING_KINDS.filter(lists).flatMap((kind) => [
    ...users.map((user) => (): Finding[] => reviewer.ofUser(kind, user)),
    ...sets.map((set) => (): Finding[] => reviewer.ofSet(kind, set)),
    (): Finding[] => tokenFindings(state, kind, moment),
  ]);
  const ofPolicies = policiesAt(state, moment.position).flatMap(({ allOf }) => allOf.flat());
  const sought = [...(lists('powerful-permission') ? powerful : []), ...(lists('policy-violation') ? ofPolicies : [])];
  const unknown = contentsUnknownNotes(state, sets, moment.position);
  const named = new Set(unknown.flatMap((note) => note.sets));
  const others = heldSets(state, moment.position).filter((set) => !named.has(nameAt(set, moment.position)));
  const notes = [
    ...(query.powerful
      ? powerful.flatMap((permission) => unknownPermissionNotes(state, permission, moment.position))
      : []),
    ...unknown,
    ...unknownGiverNotes(state, others, sought, moment.position),
    ...orgCoverageNotes(state, undefined, moment),
    ...frozenUnknownNotes(state, moment),
  ];
  return { pieces, notes };
}
