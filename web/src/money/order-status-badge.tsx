import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../words/translate';
import type { Order } from './use-shop';

/** Also tells apart what `status` does not: a debit under way, and a refund. */
export function OrderStatusBadge({ order }: { order: Order }): ReactNode {
  const [color, label] = badgeOf(order);
  return <Badge color={color}>{label}</Badge>;
}

function badgeOf({ status, paymentUnderWay, refunded, total }: Order): [color: string, label: string] {
  if (status === 'failed') return ['red', t('web.money.status.failed')];
  if (status === 'canceled') return ['gray', t('web.money.status.canceled')];
  if (status === 'pending')
    return ['yellow', paymentUnderWay ? t('web.money.status.underWay') : t('web.money.status.unpaid')];
  if (refunded === 0) return ['green', t('web.money.status.paid')];
  return ['gray', refunded < total ? t('web.money.status.partlyRefunded') : t('web.money.status.refunded')];
}
