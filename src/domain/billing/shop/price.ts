import type { Currency } from '../../currency.js';
import type { ShopSettings } from '../../studio/shop-settings.js';

/** Far above any pack in any currency, and small enough that the sums of years stay exact. */
export const PRICE_BOUNDS = { minimum: 0, maximum: 99_999_999_999 } as const;

/** A percentage or an amount. */
export interface Discount {
  readonly percent?: number;
  readonly amount?: number;
}

/** What an order costs, in minor units. */
export interface Price {
  readonly currency: Currency;
  /** The product's own price. */
  readonly listPrice: number;
  readonly discount: number;
  readonly taxRate: number;
  /** Whether the tax is part of `listPrice`, or comes on top. It is part of `total` either way. */
  readonly pricesIncludeTax: boolean;
  readonly tax: number;
  readonly total: number;
}

const WHOLE = inMillionths(100);

/** The tax is rounded once, after the discount. */
export function priceOf(
  product: { readonly price: number; readonly taxRate?: number },
  shop: Pick<ShopSettings, 'currency' | 'pricesIncludeTax' | 'taxRate'>,
  { percent = 0, amount }: Discount = {},
): Price {
  const { price: listPrice, taxRate = shop.taxRate } = product;
  const { currency, pricesIncludeTax } = shop;
  const discount = Math.min(listPrice, amount ?? roundedShare(listPrice, inMillionths(percent), WHOLE));
  const discounted = listPrice - discount;
  const rate = inMillionths(taxRate);
  const tax = roundedShare(discounted, rate, pricesIncludeTax ? WHOLE + rate : WHOLE);
  const total = pricesIncludeTax ? discounted : discounted + tax;
  return { currency, listPrice, discount, taxRate, pricesIncludeTax, tax, total };
}

/** `amount × part / whole`, rounded half up. In integers, because 1.005 is a little less than that as a float. */
export function roundedShare(amount: number, part: number, whole: number): number {
  return Number((2n * BigInt(amount) * BigInt(part) + BigInt(whole)) / (2n * BigInt(whole)));
}

/** `amount × part / whole`, rounded down. */
export function flooredShare(amount: number, part: number, whole: number): number {
  return Number((BigInt(amount) * BigInt(part)) / BigInt(whole));
}

function inMillionths(percent: number): number {
  return Math.round(percent * 10_000);
}
