import { foldName } from '@permledger/domain';
import { type ExportTable, type SetRow, tablesOf } from '../../batch/tables.ts';
import { decodeName } from '../metadata/file-names.ts';
import { type Connection, Refusal } from './connection.ts';
import { literal, recordsOf } from './query.ts';

/**
 * Gives profiles the names that their metadata files have. `Profile.Name` is a label: that of a standard profile is
 * translated, and two can share one. Only the Tooling API tells the name, for one profile a call, so custom profiles,
 * whose label is their name, are not asked about. `names` keeps the answers for later reads.
 */
export async function nameProfiles(
  connection: Connection,
  tables: readonly ExportTable[],
  names: Map<string, string>,
): Promise<void> {
  const rowsOf = (object: 'Profile' | 'PermissionSet'): SetRow[] =>
    tablesOf(tables, object).flatMap(({ rows }) => rows);
  const profiles = rowsOf('Profile').map(({ set }) => set);
  const standard = new Set(
    rowsOf('PermissionSet').flatMap(({ set, details }) => (details.custom === false ? set.id : [])),
  );
  const labels = profiles.map(({ name = '' }) => foldName(name));
  const shared = new Set(labels.filter((label, index) => labels.indexOf(label) !== index));

  for (const profile of profiles) {
    const { id = '', name = '' } = profile;
    if (!standard.has(id) && !shared.has(foldName(name))) continue;
    if (!names.has(id)) {
      const query = { object: 'Profile', fields: ['FullName'], clauses: `WHERE Id=${literal(id)}`, isTooling: true };
      try {
        const [{ FullName } = {}] = await recordsOf(connection, query);
        if (typeof FullName === 'string') names.set(id, decodeName(FullName));
      } catch (error) {
        // The user may not use the Tooling API. The ids still keep the profiles apart.
        if (error instanceof Refusal) return;
        throw error;
      }
    }
    profile.fileName = names.get(id);
  }
}
