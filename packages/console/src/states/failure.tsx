import { Button, Text } from '@mantine/core';
import { RequestError } from '@permledger/client';
import type { ReactNode } from 'react';
import { messageOf } from '../ledger/errors.ts';
import { Notice } from './notice.tsx';

export function Failure({ error, onRetry }: { error: Error; onRetry?: () => void }): ReactNode {
  const problem = error instanceof RequestError ? error.problem : undefined;
  return (
    <Notice tone="bad" role="alert" title={problem?.title ?? 'Something went wrong'}>
      <Text size="sm" style={{ whiteSpace: 'pre-wrap' }}>
        {messageOf(error)}
      </Text>
      {onRetry && (
        <Button size="xs" variant="default" mt="xs" onClick={onRetry}>
          Try again
        </Button>
      )}
    </Notice>
  );
}
