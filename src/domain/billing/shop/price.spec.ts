import { verdict } from '../../../../test/support/domain.js';
import { validPercent } from '../../limits.js';
import { priceOf } from './price.js';

const [INCLUDED, ADDED] = [true, false];

test.each([
  // price, rate, tax is, discount → discount, tax, total
  [12_000, 19, INCLUDED, {}, 0, 1916, 12_000],
  [12_000, 19, ADDED, {}, 0, 2280, 14_280],
  [10_000, 8.875, ADDED, {}, 0, 888, 10_888],
  [1000, 8.05, ADDED, {}, 0, 81, 1081],
  [10_000, 1.005, ADDED, {}, 0, 101, 10_101],
  [3, 20, INCLUDED, {}, 0, 1, 3],
  [12_000, 19, INCLUDED, { percent: 25 }, 3000, 1437, 9000],
  [999, 10, ADDED, { percent: 50 }, 500, 50, 549],
  [12_000, 19, ADDED, { amount: 2000 }, 2000, 1900, 11_900],
  [12_000, 19, ADDED, { percent: 100 }, 12_000, 0, 0],
  [1000, 19, ADDED, { amount: 5000 }, 1000, 0, 0],
  [99_999_999_999, 99.9999, ADDED, {}, 0, 99_999_899_999, 199_999_899_998],
])(
  '%i at %d percent, included: %s, with %j',
  (price, taxRate, pricesIncludeTax, code, discount, tax, total) => {
    const shop = { currency: 'EUR', pricesIncludeTax, taxRate: 0 };
    expect(priceOf({ price, taxRate }, shop, code)).toMatchObject({ discount, tax, total });
  },
);

test("a product without a rate has the studio's, and one with a rate of 0 has none", () => {
  const shop = { currency: 'EUR', pricesIncludeTax: false, taxRate: 7 };
  expect([undefined, 0].map((taxRate) => priceOf({ price: 1000, taxRate }, shop).tax)).toEqual([70, 0]);
});

test.each([
  [0, 'ok'],
  [8.0625, 'ok'],
  [100, 'ok'],
  [8.06251, 'invalid taxRate'],
  [-1, 'invalid taxRate'],
  [100.5, 'invalid taxRate'],
])('a rate of %d is %s', (rate, expected) => {
  expect(verdict(() => validPercent('taxRate', rate))).toBe(expected);
});
