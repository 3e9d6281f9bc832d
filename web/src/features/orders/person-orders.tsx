import type { ReactNode } from 'react';
import { usePages } from '../../api/read';
import { useShop } from '../../money/use-shop';
import { Loaded, ShowMore } from '../../ui/loaded';
import { Section } from '../../ui/page';
import { t } from '../../words/translate';
import { OrderRows } from './order-rows';

/** Nothing, for someone who has never ordered, or a viewer who may not sell. */
export function PersonOrders({ userUuid }: { userUuid: string }): ReactNode {
  const maySell = useShop().data?.maySell ?? false;
  const orders = usePages('/orders', { query: { userUuid } }, { enabled: maySell });
  if (!maySell || !(orders.data?.length || orders.error)) return null;
  return (
    <Section title={t('web.orders.title')}>
      <Loaded from={orders}>{(rows) => <OrderRows orders={rows} ofOnePerson />}</Loaded>
      <ShowMore of={orders} />
    </Section>
  );
}
