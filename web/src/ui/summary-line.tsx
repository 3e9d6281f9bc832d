import { Group, Text } from '@mantine/core';
import type { ComponentType, ReactNode } from 'react';

interface Props {
  readonly icon: ComponentType<{ size?: number; stroke?: number; style?: object }>;
  readonly children: ReactNode;
}

const ICON_STYLE = { flex: 'none', marginTop: 2, color: 'var(--mantine-color-dimmed)' };

/** One line of a summary: when, with whom, what it costs. */
export function SummaryLine({ icon: Icon, children }: Props): ReactNode {
  return (
    <Group gap="sm" wrap="nowrap" align="start">
      <Icon size={20} stroke={1.7} style={ICON_STYLE} />
      <Text component="div" style={{ whiteSpace: 'pre-line' }}>
        {children}
      </Text>
    </Group>
  );
}
