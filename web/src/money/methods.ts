import { t } from '../words/translate';
import type { Order } from './use-shop';

export const METHOD_NAMES: Record<Order['method'], string> = {
  online: t('web.money.method.online'),
  transfer: t('web.money.method.transfer'),
  cash: t('web.money.method.cash'),
  card: t('web.money.method.card'),
};
