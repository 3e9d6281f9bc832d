import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Card } from '../../ui/rows';

interface Props {
  readonly label: string;
  readonly value: string;
  /** Of the value, which has half a phone's width. */
  readonly fontSize?: number | string;
  readonly children: ReactNode;
}

export function Headline({ label, value, fontSize = 28, children }: Props): ReactNode {
  return (
    <Card gap={0}>
      <Text className="eyebrow">{label}</Text>
      <Text fz={fontSize} fw={700} lh={1.3}>
        {value}
      </Text>
      <Text size="sm" c="dimmed">
        {children}
      </Text>
    </Card>
  );
}
