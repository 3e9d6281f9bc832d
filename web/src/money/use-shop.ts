import type { Schemas } from '../api/client';
import { type QueryResult, useGet } from '../api/read';
import { formatMoney } from './format';

export type Shop = Schemas['Shop'];
export type Product = Schemas['Product'];
export type Order = Schemas['Order'];

/** The studio's currency, and what the viewer may do in its shop. */
export const useShop = (): QueryResult<Shop> => useGet('/shop');

/** Writes minor units in the studio's currency. Until that is known it writes "…", and never a guess. */
export function useMoney(): (amount: number) => string {
  const currency = useShop().data?.currency;
  return (amount) => (currency ? formatMoney(amount, currency) : '…');
}
