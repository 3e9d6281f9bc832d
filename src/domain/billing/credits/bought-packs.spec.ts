import { admin, ana, refusalOf } from '../../../../test/support/domain.js';
import { english } from '../../../../test/support/english.js';
import { DAY } from '../../time/durations.js';
import { CreditAccount } from './credit-account.js';
import { emptyAccount } from './ledger.js';
import { withBonusesMerged } from './pack.js';

const day = (number) => Date.parse('2027-01-01T00:00:00Z') + number * DAY;
const YOGA = { classUuid: 'class', classTypeUuid: 'yoga' };
const ONE_OFF = { classUuid: 'class' };
const PERSONAL = { typeUuid: 'personal' };

function accountWith(...packs) {
  const account = new CreditAccount(emptyAccount('ana'), day(0));
  for (const pack of packs) account.buy({ amount: 2, ...pack }, ana);
  return account;
}
const later = (account, days) => new CreditAccount(account.state, day(days));
const charge = (bookable, cost = 1) => ({ uuid: 'training', terms: { cost }, time: day(5), ...bookable });
const cancel = (account, allocation, compensation = {}) =>
  account.refund(
    { trainingUuid: 'training', allocation, bonus: 0, furtherDays: false, ...compensation },
    admin,
  );
const packsOf = ({ state }) =>
  state.packs.map((pack) => `${pack.remaining} ${pack.orderUuid}${pack.isBonus ? ' bonus' : ''}`);

test.each([
  [undefined, [true, true, true]],
  [['classes'], [true, true, false]],
  [['trainings'], [false, false, true]],
  [['yoga'], [true, false, false]],
  [
    ['pilates', 'personal'],
    [false, false, true],
  ],
])(
  'a pack that covers %j pays for yoga, a class of no type, and personal training: %j',
  (covers, expected) => {
    const account = accountWith({ orderUuid: 'a', covers });
    expect([YOGA, ONE_OFF, PERSONAL].map((bookable) => account.canPay(charge(bookable)))).toEqual(expected);
  },
);

test('a refusal says that the other credits are for something else', () => {
  const account = accountWith({ orderUuid: 'a', covers: ['classes'] });
  const refusal = refusalOf(() => account.pay(charge(PERSONAL), ana));
  expect(refusal).toMatchObject({ slug: 'insufficient-balance', details: { needed: 1, available: 0 } });
  expect(english(refusal.reason)).toContain('for something else');
});

test('the pack that pays for everything is kept for last, unless it expires sooner', () => {
  const paidBy = (expiresAt) =>
    accountWith({ orderUuid: 'any', expiresAt }, { orderUuid: 'classes', covers: ['classes'] }).pay(
      charge(YOGA),
      ana,
    )[0].orderUuid;
  expect([paidBy(undefined), paidBy(day(50))]).toEqual(['classes', 'any']);
});

test('extended and bonus credits keep their order and what it covers', () => {
  const before = accountWith(
    { orderUuid: 'a', amount: 1, covers: ['classes'], expiresAt: day(6) },
    { orderUuid: 'b', amount: 1, covers: ['yoga'], expiresAt: day(6) },
  );
  const allocation = before.pay(charge(YOGA, 2), ana);
  const account = later(before, 5);

  cancel(account, allocation, { bonus: 1, furtherDays: true });

  expect(packsOf(account)).toEqual(['1 a', '1 b', '1 b bonus']);
  expect(withBonusesMerged(account.state.packs)).toMatchObject([
    { orderUuid: 'a', remaining: 1, covers: ['classes'], expiresAt: day(35) },
    { orderUuid: 'b', remaining: 2, covers: ['yoga'], expiresAt: day(35) },
  ]);
});

test('among a hundred packs, a grant still joins none that was bought', () => {
  const account = accountWith(...Array.from({ length: 100 }, (_, at) => ({ orderUuid: `order ${at}` })));
  account.adjust({ uuid: 'grant', amount: 7 }, admin);
  expect(account.state.packs).toHaveLength(101);
  expect(account.takeBack('order 99', Infinity, admin)).toMatchObject([{ amount: 2 }]);
});

test('a refund takes from its own order, and the bonus last', () => {
  const account = accountWith({ orderUuid: 'other' }, { orderUuid: 'a' });
  cancel(account, [{ packId: 2, amount: 1, orderUuid: 'a' }], { bonus: 1 });
  account.takeBack('a', 3, admin);
  expect(packsOf(account)).toEqual(['2 other', '1 a bonus']);
});

describe('a pack that is closed', () => {
  function closedWithOneBooked() {
    const account = accountWith({ orderUuid: 'a', amount: 3, expiresAt: day(10) });
    const allocation = account.pay(charge(YOGA), ana);
    const taken = account.closePack('a', admin);
    cancel(account, allocation, { bonus: 1 });
    return { account, taken };
  }

  it('gets nothing back from a cancellation, and the ledger says why', () => {
    const { account } = closedWithOneBooked();
    expect(account.balance).toBe(0);
    expect(account.newEntries.map(({ amount, reason }) => `${amount} ${reason}`)).toEqual([
      '3 granted',
      '-1 booked',
      '-2 removed',
      '1 refunded',
      '1 bonus',
      '-2 removed',
    ]);
  });

  it.each([
    [5, 10],
    [20, 50],
  ])('gets all of it when the refund fails on day %i, valid until day %i', (failsOn, expiry) => {
    const { account: before, taken } = closedWithOneBooked();
    const account = later(before, failsOn);
    account.reopenPack('a', taken, admin);
    expect(packsOf(account)).toEqual(['3 a', '1 a bonus']);
    expect(account.state).toMatchObject({
      closedPacks: undefined,
      packs: [{ expiresAt: day(expiry) }, { expiresAt: day(expiry) }],
    });
  });

  it('is stored even if it was empty, and no longer pays for a class before its expiry', () => {
    const account = later(accountWith({ orderUuid: 'a', expiresAt: day(6) }), 6);
    const stored = later(account, 6);
    expect(stored.canPay(charge(YOGA))).toBe(true);
    stored.closePack('a', admin);
    expect([stored.hasChanged, stored.canPay(charge(YOGA))]).toEqual([true, false]);
  });
});
