import { type Instant, startOfSecond } from '@permledger/domain';
import { trailRowsOfRecords } from '../trail/trail-file.ts';
import type { Trail, TrailRow } from '../trail/trail.ts';
import type { Connection } from './connection.ts';
import { isHidden } from './describe.ts';
import { missingRights } from './org-access.ts';
import { completely, dateLiteral, pagesOf } from './query.ts';

const FIELDS = ['Id', 'CreatedDate', 'CreatedBy.Username', 'DelegateUser', 'Display'];

/** The trail's times are whole seconds, so it is read from the start of one to the end of another that has passed. */
export async function readTrail(connection: Connection, start: Instant, to: Instant): Promise<Trail> {
  const from = startOfSecond(start);
  const clauses = `WHERE CreatedDate>=${dateLiteral(from)} AND CreatedDate<${dateLiteral(to + 1)} ORDER BY CreatedDate,Id`;
  try {
    const rows = await completely(async () => {
      const read: TrailRow[] = [];
      for await (const page of pagesOf(connection, { object: 'SetupAuditTrail', fields: FIELDS, clauses })) {
        read.push(...trailRowsOfRecords(page));
      }
      return read;
    });
    return { from, to, rows };
  } catch (error) {
    throw isHidden(error) ? missingRights('The user cannot read SetupAuditTrail, which takes ViewSetup.') : error;
  }
}
