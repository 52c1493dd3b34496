import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';

export function Logo(): ReactNode {
  return (
    <Group gap={10} wrap="nowrap">
      <img src="./favicon.svg" alt="" width={26} height={26} />
      <Text span fw={700} size="md" lts={-0.3}>
        permledger
      </Text>
    </Group>
  );
}
