import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { usePages } from '../../api/read';
import { useViewer } from '../../session/viewer';
import { Loaded, ShowMore } from '../../ui/loaded';
import { Section } from '../../ui/page';
import { Rows } from '../../ui/rows';
import { t } from '../../words/translate';
import { OrderRow } from './order-row';

/** The credit history stands below, and must stay within reach. */
const SHOWN_AT_FIRST = 3;

/** The viewer's own orders, each of which leads to its receipt. */
export function Purchases(): ReactNode {
  const orders = usePages('/orders', { query: { userUuid: useViewer().me.uuid } });
  const [all, showAll] = useState(false);
  if (!orders.data?.length && !orders.error) return null;
  return (
    <Section title={t('web.shop.purchases.title')}>
      <Loaded from={orders}>
        {(rows) => (
          <>
            <Rows>
              {rows.slice(0, all ? undefined : SHOWN_AT_FIRST).map((order) => (
                <OrderRow key={order.uuid} order={order} />
              ))}
            </Rows>
            {all && <ShowMore of={orders} />}
            {!all && rows.length > SHOWN_AT_FIRST && (
              <Button variant="default" onClick={() => showAll(true)}>
                {t('web.shop.purchases.showAll')}
              </Button>
            )}
          </>
        )}
      </Loaded>
    </Section>
  );
}
