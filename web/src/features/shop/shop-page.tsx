import { SimpleGrid } from '@mantine/core';
import { IconShoppingBag } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import type { Product } from '../../money/use-shop';
import { useViewer } from '../../session/viewer';
import { Empty } from '../../ui/empty';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { t } from '../../words/translate';
import { BuyDialog } from './buy-dialog';
import { PackCard } from './pack-card';
import { UnpaidOrders, useUnpaidOrders } from './unpaid-orders';
import { usePacks } from './use-packs';

export default function ShopPage(): ReactNode {
  const { me } = useViewer();
  const packs = usePacks();
  const unpaid = useUnpaidOrders();
  const [chosen, choose] = useState<Product>();
  const orderOf = (pack: Product): string | undefined =>
    unpaid?.find(({ productUuid }) => productUuid === pack.uuid)?.uuid;
  const isUsed = (pack: Product): number => Number(pack.alreadyBought === true && !orderOf(pack));

  return (
    <Page
      title={t('web.shop.buyCredits')}
      subtitle={t('web.credits.yourBalance', { count: me.balance })}
      back="/credits"
      width={920}
    >
      <UnpaidOrders />
      <Loaded
        from={{ ...packs, data: unpaid && packs.data }}
        empty={<Empty icon={IconShoppingBag} title={t('web.shop.empty')} hint={t('web.credits.emptyHint')} />}
      >
        {(rows) => (
          <SimpleGrid type="container" cols={{ base: 1, '500px': 2, '800px': 3 }}>
            {rows
              .toSorted((a, b) => isUsed(a) - isUsed(b))
              .map((pack) => (
                <PackCard key={pack.uuid} pack={pack} orderUuid={orderOf(pack)} onBuy={() => choose(pack)} />
              ))}
          </SimpleGrid>
        )}
      </Loaded>
      {chosen && <BuyDialog packs={[chosen]} onClose={() => choose(undefined)} />}
    </Page>
  );
}
