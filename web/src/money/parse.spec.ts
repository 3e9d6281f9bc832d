import { describe, expect, it } from 'vitest';
import { formatMoney, formatPlain } from './format';
import { parseMoney, parsePercent } from './parse';

const DECIMALS: Record<string, number> = { JPY: 0, KWD: 3 };
const currency = (code: string) => ({ code, decimals: DECIMALS[code] ?? 2 });

describe('parseMoney', () => {
  it.each([
    ['120', 'en-US', 'EUR', 12_000],
    ['120,50', 'de-DE', 'EUR', 12_050],
    ['120,50', 'en-US', 'EUR', 12_050],
    ['120.5', 'de-DE', 'EUR', 12_050],
    ['1.200,50', 'en-US', 'EUR', 120_050],
    ['1,200.50', 'de-DE', 'EUR', 120_050],
    ['1.200', 'de-DE', 'EUR', 120_000],
    ['1,200', 'en-US', 'EUR', 120_000],
    ['1 200', 'fr-FR', 'EUR', 120_000],
    ['1.200.000', 'en-US', 'EUR', 120_000_000],
    ["1'200.50", 'de-CH', 'CHF', 120_050],
    ['chf 1’200', 'de-CH', 'CHF', 120_000],
    ['1,20,000', 'en-IN', 'INR', 12_000_000],
    ['€120', 'de-DE', 'EUR', 12_000],
    [' 120 € ', 'en-US', 'EUR', 12_000],
    ['$5', 'en-US', 'CAD', 500],
    ['.5', 'en-US', 'EUR', 50],
    ['0', 'en-US', 'EUR', 0],
    ['19.99', 'en-US', 'EUR', 1999],
    ['１２００', 'ja-JP', 'JPY', 1200],
    ['1.005', 'en-US', 'KWD', 1005],
  ])('reads %s in %s as %s %i', (typed, locale, code, value) => {
    expect(parseMoney(typed, currency(code), locale)).toEqual({ value });
  });

  it.each([
    ['1.200', 'en-US', 'EUR', 'ambiguous'],
    ['1,200', 'de-DE', 'EUR', 'ambiguous'],
    ['1.200', 'fr-FR', 'EUR', 'ambiguous'],
    ['1,200', 'en-US', 'KWD', 'ambiguous'],
    ['0.125', 'de-DE', 'EUR', 'too-many-decimals'],
    ['1200.505', 'en-US', 'EUR', 'too-many-decimals'],
    ['120.5', 'en-US', 'JPY', 'too-many-decimals'],
    ...['', '.', '€', '-5', '1e3', '$120', '12 50', '1,2,3', '1.20,50', '1,200,50', '9'.repeat(20)].map(
      (typed) => [typed, 'en-US', 'EUR', 'not-a-number'],
    ),
  ])('refuses "%s" in %s for %s: %s', (typed, locale, code, problem) => {
    expect(parseMoney(typed, currency(code), locale)).toEqual({ problem });
  });

  it.each([
    'en-US',
    'de-DE',
    'de-AT',
    'de-CH',
    'fr-FR',
    'es-ES',
    'sv-SE',
    'en-IN',
    'ja-JP',
    'ar-EG',
    'fa-IR',
  ])('reads back what is written in %s', (locale) => {
    for (const money of ['EUR', 'JPY', 'KWD'].map(currency)) {
      for (const value of [0, 7, 1005, 12_050, 120_000, 99_999_999]) {
        expect(parseMoney(formatPlain(value, money.decimals, locale), money, locale)).toEqual({ value });
      }
    }
    const euros = currency('EUR');
    expect(parseMoney(formatMoney(123_456_789, euros, locale), euros, locale).value).toBe(123_456_789);
  });
});

describe('parsePercent', () => {
  it.each([
    ['19', { value: 19 }],
    ['8.875', { value: 8.875 }],
    ['8,875 %', { value: 8.875 }],
    ['8.87501', { problem: 'too-many-decimals' }],
    ['1.000,5', { problem: 'not-a-number' }],
    ['%', { problem: 'not-a-number' }],
  ])('reads %s', (typed, parsed) => {
    expect(parsePercent(typed, 'de-DE')).toEqual(parsed);
  });
});
