import { Box, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { PackTerms } from '../../money/pack-terms';
import type { Product } from '../../money/use-shop';
import { t } from '../../words/translate';
import { Choice, Choices } from './choices';
import { usePackPrice } from './pack-card';

interface Props {
  readonly packs: readonly Product[];
  readonly value: string;
  readonly onChange: (uuid: string) => void;
}

export function PackChoice({ packs, value, onChange }: Props): ReactNode {
  const [only] = packs;
  if (only && packs.length === 1)
    return (
      <div className="choice">
        <PackSummary pack={only} />
      </div>
    );
  return (
    <Choices label={t('web.shop.buy.choosePack')} value={value} onChange={onChange}>
      {packs.map((pack) => (
        <Choice key={pack.uuid} value={pack.uuid}>
          <PackSummary pack={pack} />
        </Choice>
      ))}
    </Choices>
  );
}

function PackSummary({ pack }: { pack: Product }): ReactNode {
  const { price, perCredit } = usePackPrice(pack);
  return (
    <Box component="span" flex={1} miw={0}>
      <Group component="span" justify="space-between" align="start" wrap="nowrap" gap="xs">
        <Text span fw={600}>
          {pack.name}
        </Text>
        <Text span fw={650} flex="none">
          {price}
        </Text>
      </Group>
      <Text span display="block" fz={13} lh={1.35} c="dimmed">
        <PackTerms pack={pack} />
        {perCredit && ` · ${perCredit}`}
      </Text>
    </Box>
  );
}
