import { type Currency, currencySign, decimalText, PERCENT_DECIMALS } from './format';

export type ParseProblem = 'not-a-number' | 'ambiguous' | 'too-many-decimals';

export type Parsed =
  | { readonly value: number; readonly problem?: undefined }
  | { readonly value?: undefined; readonly problem: ParseProblem };

const NOT_A_NUMBER = { problem: 'not-a-number' } as const;

/** Thousands, or India's lakhs, with the same mark throughout. */
const GROUPED = /^(?:[1-9]\d{0,2}([., ])\d{3}(?:\1\d{3})*|[1-9]\d?([., ])(?:\d{2}\2)+\d{3})$/;

/** Its one mark could set off either thousands or decimals. */
const EITHER_WAY = /^[1-9]\d{0,2}([.,])\d{3}$/;

/** What a person typed, in minor units. Where it could be read in two ways, the locale decides or nothing does. */
export function parseMoney(typed: string, currency: Currency, locale?: string): Parsed {
  const { decimals } = currency;
  const text = normalized(typed, signsOf(currency, locale), locale);
  const mark = EITHER_WAY.exec(text)?.[1];
  if (mark) {
    const { group, decimal } = marksOf(locale);
    const readings = {
      thousands: mark === group && decimals < 3,
      decimals: mark === decimal && decimals >= 3,
    };
    if (readings.thousands) return inUnits(text, '', decimals);
    if (!readings.decimals) return { problem: 'ambiguous' };
  }
  const [, whole, point, fraction = ''] = /^(.*)([.,])(\d*)$/.exec(text) ?? [];
  const hasFraction = whole !== undefined && point !== undefined && !whole.includes(point);
  return hasFraction ? inUnits(whole, fraction, decimals) : inUnits(text, '', decimals);
}

/** A percentage has no thousands, so a point and a comma mean the same in every locale. */
export function parsePercent(typed: string, locale?: string): Parsed {
  const [, whole, fraction = ''] = /^(\d*)(?:[.,](\d*))?$/.exec(normalized(typed, ['%', '٪'], locale)) ?? [];
  if (whole === undefined) return NOT_A_NUMBER;
  const parsed = inUnits(whole, fraction, PERCENT_DECIMALS);
  return parsed.problem ? parsed : { value: Number(decimalText(parsed.value, PERCENT_DECIMALS)) };
}

function inUnits(whole: string, fraction: string, decimals: number): Parsed {
  if (whole + fraction === '' || !(/^\d*$/.test(whole) || GROUPED.test(whole))) return NOT_A_NUMBER;
  if (fraction.length > decimals) return { problem: 'too-many-decimals' };
  const value = Number(whole.replaceAll(/\D/g, '') + fraction.padEnd(decimals, '0'));
  return Number.isSafeInteger(value) ? { value } : NOT_A_NUMBER;
}

/** Without its sign, in ASCII digits, and with a space for each mark that can only set off thousands. */
function normalized(typed: string, signs: readonly string[], locale?: string): string {
  const digits = [...new Intl.NumberFormat(locale, { useGrouping: false }).format(9876543210)].reverse();
  const text = folded(typed)
    .replaceAll(/\p{Nd}/gu, (digit) => (digits.includes(digit) ? String(digits.indexOf(digit)) : digit))
    .replaceAll('٫', '.')
    .replaceAll(/[\s'’ʼ٬]/g, ' ');
  const sign = signs.map(folded).find((each) => text.startsWith(each) || text.endsWith(each)) ?? '';
  return (text.startsWith(sign) ? text.slice(sign.length) : text.slice(0, -sign.length)).trim();
}

/** Full-width characters become plain ones, and the unseen marks of right-to-left text go. */
const folded = (text: string): string =>
  text
    .normalize('NFKC')
    .replaceAll(/\p{Cf}/gu, '')
    .toLowerCase()
    .trim();

/** Only the studio's own currency: "$120" is no amount in euros. */
function signsOf(currency: Currency, locale?: string): string[] {
  const options = { style: 'currency', currency: currency.code, currencyDisplay: 'narrowSymbol' } as const;
  const narrow = new Intl.NumberFormat(locale, options)
    .formatToParts(1)
    .find(({ type }) => type === 'currency');
  return [currency.code, currencySign(currency, locale).text, narrow?.value ?? currency.code];
}

function marksOf(locale?: string): { group?: string; decimal?: string } {
  const parts = new Intl.NumberFormat(locale).formatToParts(1234567.5);
  const [group, decimal] = ['group', 'decimal'].map((name) => parts.find(({ type }) => type === name)?.value);
  return { group, decimal: decimal?.replace('٫', '.') };
}
