import { invalidField } from './errors.js';
import type { MoneyValue } from './message.js';

/** A code of ISO 4217, such as `EUR`. */
export type Currency = string;

/** An amount is always in whole minor units, such as cents. */
export interface Money {
  readonly amount: number;
  readonly currency: Currency;
}

/** By their number of decimals. `Intl` cannot tell these: it shows forints and rupiah without the two that they have. */
const CODES_BY_DECIMALS = {
  0: 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF',
  2: `AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF CNY COP CRC
    CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GTQ GYD HKD HNL HTG HUF IDR ILS INR IRR JMD
    KES KGS KHR KPW KYD KZT LAK LBP LKR LRD LSL MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO
    NOK NPR NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL
    THB TJS TMT TOP TRY TTD TWD TZS UAH USD UYU UZS VED VES WST XCD XCG YER ZAR ZMW ZWG`,
  3: 'BHD IQD JOD KWD LYD OMR TND',
};

const DECIMALS = new Map(
  Object.entries(CODES_BY_DECIMALS).flatMap(([decimals, codes]) =>
    codes.split(/\s+/).map((code) => [code, Number(decimals)] as const),
  ),
);

export const CURRENCIES: readonly Currency[] = [...DECIMALS.keys()].sort();

export function decimalsOf(currency: Currency): number {
  return DECIMALS.get(currency) ?? 2;
}

export function validCurrency(field: string, code: string): Currency {
  const currency = code.toUpperCase();
  if (!DECIMALS.has(currency)) throw invalidField('error.money.unknownCurrency', { field });
  return currency;
}

/** With a point and no symbol, as programs read it: `120.00`. */
export function inMajorUnits({ amount, currency }: Money): `${number}` {
  const decimals = decimalsOf(currency);
  const digits = String(Math.abs(amount)).padStart(decimals + 1, '0');
  const number = decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
  return `${amount < 0 ? '-' : ''}${number}` as `${number}`;
}

export function moneyValue(money: Money): MoneyValue {
  return { money: inMajorUnits(money), currency: money.currency, decimals: decimalsOf(money.currency) };
}
