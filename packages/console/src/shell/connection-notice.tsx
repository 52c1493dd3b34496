import { Box, Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { UNREACHABLE } from '../ledger/errors.ts';
import { useRetry, useUnreachable } from '../ledger/use-connection.ts';
import { Notice } from '../states/notice.tsx';

/** One notice and one retry for the whole view, however many of its requests went unanswered. */
export function ConnectionNotice(): ReactNode {
  const retry = useMutation({ mutationFn: useRetry() });
  if (!useUnreachable()) return null;
  const button = (
    <Button size="xs" variant="default" loading={retry.isPending} onClick={() => retry.mutate()}>
      Try again
    </Button>
  );
  return (
    <Box mb="sm">
      <Notice tone="bad" role="alert" title="The server cannot be reached" actions={button}>
        {UNREACHABLE} Anything still on show may be out of date.
      </Notice>
    </Box>
  );
}
