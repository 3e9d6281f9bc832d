import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Card } from '../../ui/rows';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly children: ReactNode;
}

export function Headline({ label, value, children }: Props): ReactNode {
  // A long amount shrinks to fit its card, because a number that wraps reads as another.
  const fontSize = `min(28px, ${Math.floor(160 / value.length)}cqi)`;
  return (
    <Card gap={0} style={{ containerType: 'inline-size' }}>
      <Text className="eyebrow">{label}</Text>
      <Text fz={fontSize} fw={700} lh="36px">
        {value}
      </Text>
      <Text size="sm" c="dimmed">
        {children}
      </Text>
    </Card>
  );
}
