import { Text } from '@mantine/core';
import { type Answer, CHANGE_COLUMNS, type Item, holdingsInWords, tableOf } from '@permledger/client';
import type { ReactNode } from 'react';
import { CHANGE_COLUMN } from '../compare/change-column.tsx';
import { Reason } from '../names/attribution.tsx';
import { Answered } from '../states/loaded.tsx';
import { Notice } from '../states/notice.tsx';
import type { Column } from '../table/columns.ts';
import { DataTable } from '../table/data-table.tsx';
import { Time } from '../time/time.tsx';
import { count } from '../words.ts';
import type { Fields } from './change-form.tsx';

const COLUMNS: Column<Item<'diff'>>[] = [
  CHANGE_COLUMN,
  { header: 'Permission', value: ({ permission }) => permission },
];

/** `Sales to ada@example.com`. */
export function subjectOf({ action, set, user }: Fields): string {
  return `${set} ${action === 'grant' ? 'to' : 'from'} ${user}`;
}

interface Props {
  readonly fields: Fields;
  readonly preview: Answer<'commands'>;
  /** Whether anything has been written, as a sentence. */
  readonly progress: string;
}

/** What a change would do. */
export function PreviewStep({ fields, preview, progress }: Props): ReactNode {
  const { changes = [], changesOmitted, violations = [] } = preview;
  const granting = fields.action === 'grant';
  const expiry = fields.expiresAt ? (
    <>
      {' '}
      · until <Time value={fields.expiresAt} />
    </>
  ) : (
    ' · no expiry'
  );
  return (
    <Answered answer={preview}>
      {/* The form's button is gone, so focus is put here and not on Confirm, where a second Enter would commit. */}
      <div tabIndex={-1} ref={focus} style={{ outline: 'none', overflowWrap: 'anywhere' }}>
        <Text fw={600}>
          {granting ? 'Grant' : 'Revoke'} {subjectOf(fields)}
        </Text>
        <Text size="sm">
          <Reason reason={fields.reason} />
          {granting && expiry}
        </Text>
        <Text size="sm" c="dimmed">
          They would {granting ? 'gain' : 'lose'} {changesOmitted && 'more than '}
          {count(changes.length, 'permission')}. <span role="status">{progress}</span>
        </Text>
      </div>
      {violations.map((violation) => (
        <Notice key={violation.policy} tone="warning" title={`This would break ${violation.policy}`}>
          They would hold {holdingsInWords(violation)}.
        </Notice>
      ))}
      <DataTable
        id="preview"
        label="Preview"
        rows={changes}
        columns={COLUMNS}
        csv={(rows) => tableOf(rows, CHANGE_COLUMNS)}
        empty="Their effective access would not change now: another path gives the same, the user is inactive, or the set is empty, not in force or session-based."
      />
    </Answered>
  );
}

function focus(element: HTMLElement | null): void {
  element?.focus();
}
