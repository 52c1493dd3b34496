import { Stack, Text } from '@mantine/core';
import { Inbox } from 'lucide-react';
import type { ReactNode } from 'react';

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return (
    <Stack align="center" gap={6} p="xl" c="dimmed">
      <Inbox size={28} strokeWidth={1.5} />
      <Text size="sm" ta="center" maw="36rem">
        {children}
      </Text>
    </Stack>
  );
}
