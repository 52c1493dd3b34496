import { Code, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCoverage } from '../coverage/use-coverage.ts';
import { useRead } from '../ledger/use-read.ts';
import { useParam } from '../location/use-address.ts';
import { Section } from './section.tsx';

/** Whether the org holds no more than a new one does: its administrator, and that user's set. */
export function useIsEmptyOrg(): boolean {
  const isPresent = useParam('at') === undefined;
  const mayBe = useCoverage().data?.followsSource === false && isPresent;
  const hasOneUser = useRead('users', mayBe ? { limit: 2 } : undefined).data?.users.length === 1;
  const sets = useRead('permissionSets', mayBe && hasOneUser ? { limit: 2 } : undefined).data;
  return mayBe && hasOneUser && sets !== undefined && sets.permissionSets.length <= 1;
}

const WAYS = [
  {
    text: 'Load the present from Salesforce exports, or from the folder of a Salesforce project:',
    lines: ['permledger import FOLDER'],
  },
  {
    text: 'Or make users and sets yourself:',
    lines: [
      'permledger user add ada@example.com',
      'permledger set create Reports',
      'permledger set grant Reports system:RunReports',
      'permledger grant ada@example.com Reports --reason "Joins finance"',
    ],
  },
  {
    text:
      "Or load a Salesforce org with its past. That takes a new org on the server's data folder, because nothing can be " +
      'dated before what this one already holds. Use one of the first two commands, then sign in with the new token:',
    lines: [
      'permledger sync --org acme --target-org SF_ALIAS',
      'permledger backfill --org acme FOLDER_WITH_EXPORTS_AND_AUDIT_TRAIL',
      'permledger token create --org acme',
    ],
  },
];

export function FirstSteps(): ReactNode {
  return (
    <Section title="This org is empty" card>
      <Text size="sm">
        Run these where you ran <code>permledger serve</code>, with the same <code>--data</code> and <code>--org</code>.
        This page follows as soon as something is loaded.
      </Text>
      {WAYS.map(({ text, lines }) => (
        <div key={text}>
          <Text size="sm" mt="xs" mb={4}>
            {text}
          </Text>
          <Code block style={{ whiteSpace: 'pre-wrap' }}>
            {lines.join('\n')}
          </Code>
        </div>
      ))}
    </Section>
  );
}
