import type { Schemas } from '../api/client';

export type Currency = Schemas['Currency'];

/** The decimals of a percentage, such as a tax rate. */
export const PERCENT_DECIMALS = 4;

/** 12050 with two decimals is "120.50". `Intl` formats such a text exactly, as it would not a float. */
export function decimalText(units: number, decimals: number): `${number}` {
  const digits = String(Math.abs(units)).padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  const fraction = decimals > 0 ? `.${digits.slice(point)}` : '';
  return `${units < 0 ? '-' : ''}${digits.slice(0, point)}${fraction}` as `${number}`;
}

const formats = new Map<string, Intl.NumberFormat>();

/** With the server's decimals: `Intl` leaves out those that ISO 4217 gives the forint, for one. */
function moneyFormat({ code, decimals }: Currency, locale?: string): Intl.NumberFormat {
  const key = [code, decimals, locale].join();
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const format =
    formats.get(key) ?? new Intl.NumberFormat(locale, { style: 'currency', currency: code, ...digits });
  formats.set(key, format);
  return format;
}

/** An amount in minor units, in the browser's locale. */
export function formatMoney(amount: number, currency: Currency, locale?: string): string {
  return moneyFormat(currency, locale).format(decimalText(amount, currency.decimals));
}

/** 8.875 is "8.875%". */
export function formatPercent(percent: number, locale?: string): string {
  const options = { style: 'unit', unit: 'percent', maximumFractionDigits: PERCENT_DECIMALS } as const;
  return new Intl.NumberFormat(locale, options).format(percent);
}

/** A number with nothing but its decimal mark, as an input holds it. */
export function formatPlain(units: number, decimals: number, locale?: string): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return new Intl.NumberFormat(locale, { useGrouping: false, ...digits }).format(
    decimalText(units, decimals),
  );
}

/** The currency's sign, and on which side of the number the locale writes it. */
export function currencySign(currency: Currency, locale?: string): { text: string; leads: boolean } {
  const parts = moneyFormat(currency, locale).formatToParts(1);
  const [sign = 0, number = 0] = ['currency', 'integer'].map((name) =>
    parts.findIndex(({ type }) => type === name),
  );
  return { text: parts[sign]?.value ?? currency.code, leads: sign < number };
}
