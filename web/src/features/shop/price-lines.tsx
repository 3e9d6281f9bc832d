import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { formatPercent } from '../../money/format';
import { useMoney } from '../../money/use-shop';
import { t } from '../../words/translate';

/** How the server came to its total. */
export function PriceLines({
  price,
  code = '',
}: {
  price: Schemas['OrderPreview'];
  code?: string;
}): ReactNode {
  const money = useMoney();
  const { listPrice, discount, tax, taxRate, pricesIncludeTax, total } = price;
  const rate = formatPercent(taxRate);
  return (
    <Stack gap={2}>
      {listPrice !== total && <PriceLine label={t('web.shop.price.listPrice')} amount={money(listPrice)} />}
      {discount > 0 && <PriceLine label={t('web.shop.price.discount', { code })} amount={money(-discount)} />}
      {tax > 0 && !pricesIncludeTax && (
        <PriceLine label={t('web.shop.price.taxAdded', { rate })} amount={money(tax)} />
      )}
      <Group justify="space-between" align="baseline" wrap="nowrap">
        <Group gap="0 8px" align="baseline">
          <Text fw={650}>{t('web.shop.price.total')}</Text>
          {tax > 0 && pricesIncludeTax && (
            <Text fz={13} c="dimmed">
              {t('web.shop.price.taxIncluded', { tax: money(tax), rate })}
            </Text>
          )}
        </Group>
        <Text fw={650} fz="lg" flex="none">
          {money(total)}
        </Text>
      </Group>
    </Stack>
  );
}

function PriceLine({ label, amount }: { label: string; amount: string }): ReactNode {
  return (
    <Group justify="space-between" wrap="nowrap" c="dimmed">
      <Text size="sm">{label}</Text>
      <Text size="sm" flex="none">
        {amount}
      </Text>
    </Group>
  );
}
