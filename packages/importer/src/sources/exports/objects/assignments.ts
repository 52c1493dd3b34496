import { KEY_PREFIX, quoted } from '@permledger/domain';
import type { AssignmentRow, Reference, SetReference } from '../../../batch/tables.ts';
import { BadCell } from '../bad-cell.ts';
import { type Cells, columnKey, type Header } from '../cells.ts';
import { looksLikeDate } from '../dates.ts';
import { reference, setColumns, setReferenceReader, sharing, USER_NAMES } from '../references.ts';
import { listReader, type ObjectDefinition, perHeader, type RowContext, words } from './definition.ts';

const EXPIRY = [
  ...words('expirationdate expiration expirydate expiry expires expiresat expireson'),
  ...words('until validuntil validto validthrough end enddate ends endsat endson'),
];
const START = ['startdate', 'start', 'starts', 'startsat', 'startson', 'validfrom', 'effectivedate', 'effectivefrom'];
const IN_FORCE = ['isactive', 'active', 'enabled', 'isenabled'];
const ENDED = ['isrevoked', 'revoked', 'isdeleted', 'deleted', 'isexpired', 'expired', 'inactive'];
const STATUSES: ReadonlyMap<string, boolean> = new Map([
  ...words('active assigned granted enabled current').map((word) => [word, false] as const),
  ...words('inactive expired revoked ended removed deleted disabled').map((word) => [word, true] as const),
]);

const COLUMNS = [
  ...words('id assigneeid userid status'),
  ...USER_NAMES,
  ...setColumns('permissionset'),
  ...EXPIRY,
  ...START,
  ...IN_FORCE,
  ...ENDED,
];

/** Columns about the user or the set, and dates that only say when something was done. */
const LIMITS_NOTHING =
  /^(assignee|user|permissionset|profile|manager)|creat|modif|modstamp|login|updated|assigned|granted|approved|requested|reviewed|exported/;
const SAYS_END = /expir|until|enddate|^(assigned|granted)to$/;
const MAY_LIMIT = /expir|until|valid|revo[kc]|terminat|remov|duration|days|^(end|start|from$|to$|state$)|status|activ/;

/** A list of requests or of a review's decisions has rows that are no grants. */
const SAYS_REMOVAL = /^(remov(e|ed|al)|revoked?|unassign(ed)?|deleted?|den(y|ied)|reject(ed)?|expired)$/i;
const ASKS_IF_HELD = /^(is)?(assigned|granted|approved|keep|retain)$/;
const SAYS_NO = /^(no?|false|0)$/i;

/** The columns that are not read, and might say that a grant has ended or will. */
const doubtfulColumns = perHeader((header: Header) =>
  header.headings
    .map((heading) => ({ heading, key: columnKey(heading) }))
    .filter(
      ({ heading, key }) =>
        !COLUMNS.includes(key) &&
        (!LIMITS_NOTHING.test(key) || ASKS_IF_HELD.test(key) || (SAYS_END.test(key) && !heading.includes('.'))),
    ),
);

/** To skip such a column would turn a grant that has ended into one that never ends. */
function refuseUnreadLimit(cells: Cells): void {
  for (const { heading, key } of doubtfulColumns(cells.header)) {
    const text = cells.text(key, Infinity);
    if (!text) continue;
    const mayLimit = ASKS_IF_HELD.test(key) ? SAYS_NO.test(text) : MAY_LIMIT.test(key) || looksLikeDate(text);
    if (mayLimit || SAYS_REMOVAL.test(text)) {
      throw new BadCell(
        `the column ${quoted(heading)} may limit the assignment, and is not understood. ` +
          'Name it ExpirationDate, StartDate or IsActive if it is one of those, and delete it if not',
      );
    }
  }
}

function hasEnded(cells: Cells): boolean {
  const status = cells.name('status');
  const ended = status ? STATUSES.get(status.toLowerCase()) : false;
  if (ended === undefined)
    throw new BadCell(`Status must be Active, Inactive, Expired or Revoked, not ${quoted(status ?? '')}`);
  const { inForce, over } = flagColumns(cells.header);
  return ended || over.some((key) => cells.flag(key) === true) || inForce.some((key) => cells.flag(key) === false);
}

const flagColumns = perHeader((header: Header) => ({
  inForce: IN_FORCE.filter((key) => header.has(key)),
  over: ENDED.filter((key) => header.has(key)),
  start: START.filter((key) => header.has(key)),
  expiry: EXPIRY.filter((key) => header.has(key)),
}));

function assigneeOf(cells: Cells): Reference | null | undefined {
  return reference(cells, cells.header.has('userid') ? 'userid' : 'assigneeid', [KEY_PREFIX.user], ...USER_NAMES);
}

function assignmentRow(
  cells: Cells,
  line: number,
  { dates }: RowContext,
  userOf: typeof assigneeOf,
  setOf: (cells: Cells) => SetReference | undefined,
): AssignmentRow {
  const user = userOf(cells);
  if (!user) throw new BadCell('it names no user');
  const set = setOf(cells);
  if (!set) throw new BadCell('it names no permission set or group');
  refuseUnreadLimit(cells);
  const columns = flagColumns(cells.header);
  dates.notice(cells, ...columns.start, ...columns.expiry);
  const start = cells.name(...columns.start);
  const expiry = cells.name(...columns.expiry);
  return {
    line,
    id: cells.id('id', KEY_PREFIX.assignment),
    user,
    set,
    startsAt: start ? dates.read(start, 'start') : undefined,
    expiresAt: expiry && dates.read(expiry, 'end'),
    ended: hasEnded(cells) || undefined,
  };
}

export const PermissionSetAssignment: ObjectDefinition = {
  object: 'PermissionSetAssignment',
  columns: COLUMNS,
  open(context) {
    const userOf = sharing(['userid', 'assigneeid', ...USER_NAMES], assigneeOf);
    const setOf = setReferenceReader('permissionset');
    return listReader(
      (cells, line) => assignmentRow(cells, line, context, userOf, setOf),
      (rows) => ({ object: 'PermissionSetAssignment', rows }),
    );
  },
};
