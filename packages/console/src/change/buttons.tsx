import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { TextButton } from '../names/links.tsx';
import type { Column } from '../table/columns.ts';
import { openChange, type Subject } from './open-change.ts';
import { useChangeRights } from './use-change-rights.ts';

export function GrantButton(subject: Subject): ReactNode {
  if (!useChangeRights().mayChange(subject.set?.id)) return null;
  return (
    <Button size="xs" variant="default" onClick={() => openChange('grant', subject)}>
      {subject.user === undefined ? 'Grant to a user' : 'Grant a set'}
    </Button>
  );
}

export function revokeColumn<Row>(of: (row: Row) => Required<Subject> | undefined): Column<Row> {
  return {
    header: 'Change',
    width: '5.25rem',
    render: (row) => {
      const subject = of(row);
      return (
        subject && (
          <TextButton
            label={`Revoke ${subject.set.name} from ${subject.user.name}`}
            onClick={() => openChange('revoke', subject)}
          >
            Revoke
          </TextButton>
        )
      );
    },
  };
}
