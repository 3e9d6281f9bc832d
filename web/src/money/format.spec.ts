import { expect, it } from 'vitest';
import { formatMoney, formatPercent } from './format';

it.each([
  [120_050, 'EUR', 2, 'en-US', '€1,200.50'],
  [120_050, 'EUR', 2, 'de-DE', '1.200,50 €'],
  [-5, 'USD', 2, 'en-US', '-$0.05'],
  [1200, 'JPY', 0, 'en-US', '¥1,200'],
  [1005, 'KWD', 3, 'en-US', 'KWD 1.005'],
  [120_050, 'IDR', 2, 'en-US', 'IDR 1,200.50'],
  [Number.MAX_SAFE_INTEGER, 'EUR', 2, 'en-US', '€90,071,992,547,409.91'],
])('writes %i %s with %i decimals in %s', (amount, code, decimals, locale, text) => {
  expect(formatMoney(amount, { code, decimals }, locale).replaceAll(/\s/g, ' ')).toBe(text);
});

it('writes every decimal of a tax rate', () => {
  expect(formatPercent(8.8755, 'en-US')).toBe('8.8755%');
});
