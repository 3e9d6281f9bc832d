import * as iso from 'dinero.js/currencies';
import { verdict } from '../../test/support/domain.js';
import { english } from '../../test/support/english.js';
import { CURRENCIES, decimalsOf, inMajorUnits, moneyValue, validCurrency } from './currency.js';

test('every currency has the decimals that a second table of ISO 4217 gives it', () => {
  // That table counts the ariary and the ouguiya in fifths, for which the standard has two decimals.
  const expected = (code) => (iso[code].base === 5 ? 2 : iso[code].exponent);
  expect(CURRENCIES.filter((code) => decimalsOf(code) !== expected(code))).toEqual([]);
  expect(CURRENCIES.length).toBeGreaterThan(150);
});

test.each([
  ['eur', 'ok'],
  ['EURO', 'invalid currency'],
  ['XXX', 'invalid currency'],
  ['', 'invalid currency'],
])('the currency %j is %s', (code, expected) => {
  expect(verdict(() => validCurrency('currency', code))).toBe(expected);
});

test.each([
  [12_000, 'EUR', '120.00', '€120.00'],
  [-5, 'EUR', '-0.05', '-€0.05'],
  [5000, 'JPY', '5000', '¥5,000'],
  [1_500_050, 'HUF', '15000.50', 'HUF\u00a015,000.50'],
  [12_345, 'KWD', '12.345', 'KWD\u00a012.345'],
])('%i in %s is %s, and reads %s', (amount, currency, plain, text) => {
  expect(inMajorUnits({ amount, currency })).toBe(plain);
  expect(english(moneyValue({ amount, currency }))).toBe(text);
});
