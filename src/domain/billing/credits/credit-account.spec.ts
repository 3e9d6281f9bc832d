import fc from 'fast-check';
import { admin, ana, refusalOf, verdict } from '../../../../test/support/domain.js';
import { english } from '../../../../test/support/english.js';
import { SYSTEM } from '../../actor.js';
import { DAY } from '../../time/durations.js';
import { TimeZone } from '../../time/time-zone.js';
import { CreditAccount } from './credit-account.js';
import { packsAboutToExpire, unannouncedUntil } from './expiry-warning.js';
import { emptyAccount, unstoredExpiries } from './ledger.js';
import { validOpeningPacks } from './opening-balance.js';
import { expiryOf, lastValidDay } from './pack.js';

const NEVER = undefined;
const day = (number) => (number === NEVER ? NEVER : Date.parse('2027-01-01T00:00:00Z') + number * DAY);

/** Packs are written as `[credits, the day they expire]`. They are granted on day 0. */
function accountWith(...packs) {
  const account = new CreditAccount(emptyAccount('ana'), day(0));
  for (const [amount, expiry] of packs)
    account.adjust({ uuid: 'grant', amount, expiresAt: day(expiry) }, admin);
  return new CreditAccount(account.state, day(0));
}
const packsOf = ({ state }) =>
  state.packs.map(({ remaining, expiresAt }) => [remaining, expiresAt && (expiresAt - day(0)) / DAY]);
const pay = (account, cost, time) => account.pay({ uuid: 'training', terms: { cost }, time }, ana);

describe('paying for a training on day 10', () => {
  it.each([
    [
      'takes the soonest expiry',
      1,
      [
        [2, NEVER],
        [2, 30],
        [2, 20],
      ],
      [
        [1, 20],
        [2, 30],
        [2, NEVER],
      ],
    ],
    [
      'takes from several packs',
      3,
      [
        [1, 20],
        [1, 30],
        [5, NEVER],
      ],
      [[4, NEVER]],
    ],
    [
      'skips a pack that expires before',
      1,
      [
        [2, 5],
        [2, 20],
      ],
      [
        [2, 5],
        [1, 20],
      ],
    ],
    [
      'skips a pack that expires at the start',
      1,
      [
        [2, 10],
        [1, 20],
      ],
      [[2, 10]],
    ],
    ['takes nothing for a free one', 0, [[2, 20]], [[2, 20]]],
  ])('%s', (_, cost, before, after) => {
    const account = accountWith(...before);
    pay(account, cost, day(10));
    expect(packsOf(account)).toEqual(after);
    expect(account.newEntries).toMatchObject(cost ? [{ amount: -cost, reason: 'booked' }] : []);
  });

  it.each([
    ['no credits', []],
    ['too few', [[1, NEVER]]],
    [
      'enough, but not by then',
      [
        [5, 10],
        [1, NEVER],
      ],
    ],
  ])('with %s changes nothing', (_, packs) => {
    const account = accountWith(...packs);
    expect(verdict(() => pay(account, 2, day(10)))).toBe('insufficient-balance');
    expect([packsOf(account), account.newEntries]).toEqual([packs, []]);
  });
});

describe('granting and taking away', () => {
  it.each([
    [{ amount: 10_000 }, 'ok', 10_003],
    [{ amount: -3 }, 'ok', 0],
    [{ amount: 1, expiresAt: day(0) + 1 }, 'ok', 4],
    [{ amount: -4 }, 'insufficient-balance', 3],
    [{ amount: 0 }, 'invalid amount', 3],
    [{ amount: 1, note: '\0' }, 'invalid note', 3],
    [{ amount: 1.5 }, 'invalid amount', 3],
    [{ amount: 10_001 }, 'invalid amount', 3],
    [{ amount: 1, expiresAt: day(0) }, 'time-in-past', 3],
    [{ amount: -1, expiresAt: day(5) }, 'invalid expiresAt', 3],
  ])('%j on a balance of 3: %s', (adjustment, expected, balance) => {
    const account = accountWith([3, NEVER]);
    expect(verdict(() => account.adjust({ uuid: 'grant', ...adjustment }, admin))).toBe(expected);
    expect(account.balance).toBe(balance);
  });

  it('takes away the soonest expiry first', () => {
    const account = accountWith([2, NEVER], [2, 20]);
    account.adjust({ uuid: 'removal', amount: -3 }, admin);
    expect(packsOf(account)).toEqual([[1, NEVER]]);
    expect(account.newEntries).toMatchObject([{ amount: -3, reason: 'removed', byUuid: 'admin' }]);
  });

  it('keeps the older of two packs with one expiry first, also after a refund', () => {
    const account = accountWith([1, 20], [1, 20]);
    account.refund({ allocation: pay(account, 1, day(1)), bonus: 0 }, admin);
    expect(account.state.packs.map(({ id }) => id)).toEqual([1, 2]);
  });

  it('stays small under many grants with one expiry', () => {
    const account = accountWith(...Array.from({ length: 500 }, () => [1, NEVER]));
    expect([account.balance, account.state.packs.length]).toEqual([500, 100]);
  });

  it.each([
    [999, 2000, 'ok', 1000],
    [1000, 2000, 'invalid expiresAt', 1000],
    [1000, 7, 'ok', 1000],
  ])('with %i packs, one more until day %i: %s', (length, expiry, expected, count) => {
    const packs = Array.from({ length }, (_, index) => ({
      id: index + 1,
      remaining: 1,
      expiresAt: day(index + 1),
    }));
    const account = new CreditAccount({ userUuid: 'ana', packs, entryCount: length }, day(0));
    expect(verdict(() => account.adjust({ uuid: 'grant', amount: 1, expiresAt: day(expiry) }, admin))).toBe(
      expected,
    );
    expect(account.state.packs).toHaveLength(count);
  });

  it('takes an expiry as a moment or as a day, but not as both', () => {
    const utc = TimeZone.named('UTC');
    expect(expiryOf({ expiresAt: day(5) }, utc)).toBe(day(5));
    expect(verdict(() => expiryOf({ expiresAt: day(5), expiresOn: '2027-03-28' }, utc))).toBe(
      'invalid expiresOn',
    );
  });

  it("lets a pack last through its last day in the studio's zone", () => {
    const berlin = TimeZone.named('Europe/Berlin');
    expect(expiryOf({ expiresOn: '2027-03-28' }, berlin)).toBe(Date.parse('2027-03-28T22:00:00Z'));
    expect(lastValidDay(Date.parse('2027-03-28T22:00:00Z'), berlin)).toBe('2027-03-28');
    expect(lastValidDay(Date.parse('2027-03-29T00:00:00Z'), berlin)).toBeUndefined();
  });
});

describe('expiry', () => {
  const { state } = accountWith([2, 10], [3, 20], [1, NEVER]);

  it.each([
    ['just before the first', 6, day(10) - 1],
    ['at the first', 4, day(10)],
    ['after both', 1, day(25)],
  ])('%s leaves %i', (_, balance, now) => {
    expect(new CreditAccount(state, now).balance).toBe(balance);
  });

  it.each([
    ['over a week before the first', [], day(3) - 1],
    ['a week before it', [day(10)], day(3)],
    ['once it has come', [], day(10)],
  ])('is warned of for a week: %s', (_, expected, now) => {
    expect(packsAboutToExpire(state.packs, now).map(({ expiresAt }) => expiresAt)).toEqual(expected);
  });

  it('is dated at the expiry, reads the same before it is stored, and is stored once', () => {
    const account = new CreditAccount(state, day(25));
    expect(account.newEntries).toMatchObject([
      { number: 4, at: day(10), amount: -2, reason: 'expired' },
      { number: 5, at: day(20), amount: -3, reason: 'expired' },
    ]);
    expect(unstoredExpiries(state, day(21))).toEqual(account.newEntries);
    expect(new CreditAccount(account.state, day(26)).newEntries).toEqual([]);
  });
});

describe('the warning of an expiry', () => {
  const packs = (...expiries) => expiries.map((expiry, id) => ({ id, remaining: 1, expiresAt: day(expiry) }));

  it('names the soonest first', () => {
    expect(packsAboutToExpire(packs(5, 2), day(0)).map(({ expiresAt }) => expiresAt)).toEqual([
      day(2),
      day(5),
    ]);
  });

  it.each([
    ['none of them', [9, NEVER], NEVER],
    ['one that the next daily look would find', [8, 9], 8],
    ['the last of several', [2, 7, 1, 4, 30], 7],
  ])('is left out for packs imported on day 0: %s', (_, expiries, last) => {
    expect(unannouncedUntil(packs(...expiries), day(0))).toBe(day(last));
  });
});

describe('a refund on day 10', () => {
  it.each([
    [
      'brings back each pack with its own expiry',
      false,
      0,
      [
        [1, 20],
        [1, 90],
      ],
      [
        [1, 20],
        [1, 90],
      ],
    ],
    [
      'of an expired pack lasts 30 days',
      false,
      0,
      [
        [1, 10],
        [1, 90],
      ],
      [
        [1, 40],
        [1, 90],
      ],
    ],
    [
      'of two expired packs is one new pack',
      false,
      0,
      [
        [1, 5],
        [1, 6],
      ],
      [[2, 40]],
    ],
    ['by the attendee does not extend a pack', false, 0, [[2, 11]], [[2, 11]]],
    ['by the studio extends a pack with 29 days left', true, 0, [[2, 39]], [[2, 40]]],
    [
      'by the studio extends only what was paid',
      true,
      0,
      [[5, 39]],
      [
        [3, 39],
        [2, 40],
      ],
    ],
    ['by the studio returns to a pack with 30 days left', true, 0, [[5, 40]], [[5, 40]]],
    [
      'puts the bonus in the pack that paid',
      true,
      1,
      [
        [2, 90],
        [1, NEVER],
      ],
      [
        [3, 90],
        [1, NEVER],
      ],
    ],
    ['puts the bonus in the new pack too', true, 1, [[2, 20]], [[3, 40]]],
  ])('%s', (_, furtherDays, bonus, before, after) => {
    const paying = accountWith(...before);
    const allocation = pay(paying, 2, day(1));
    const account = new CreditAccount(paying.state, day(10));
    account.refund({ trainingUuid: 'training', allocation, bonus, furtherDays }, admin);
    expect(packsOf(account)).toEqual(after);
  });
});

describe('what is recorded', () => {
  it('for a free training and its refund is nothing', () => {
    const account = accountWith([2, NEVER]);
    const allocation = pay(account, 0, day(1));
    account.refund({ trainingUuid: 'training', allocation, bonus: 0 }, admin);
    expect([allocation, account.newEntries]).toEqual([[], []]);
  });

  it('for a grant, a removal and an expiry', () => {
    const account = new CreditAccount(accountWith([2, 10]).state, day(11));
    account.adjust({ uuid: 'grant', amount: 5, expiresAt: day(20), note: 'Cash' }, admin);
    account.adjust({ uuid: 'removal', amount: -1, note: '' }, SYSTEM);

    expect(account.newEntries.slice(1)).toEqual([
      {
        userUuid: 'ana',
        number: 3,
        at: day(11),
        amount: 5,
        reason: 'granted',
        byUuid: 'admin',
        uuid: 'grant',
        note: 'Cash',
      },
      { userUuid: 'ana', number: 4, at: day(11), amount: -1, reason: 'removed', uuid: 'removal' },
    ]);
    expect(account.events).toEqual([
      { type: 'credits.expired', userUuid: 'ana', data: { amount: 2, expiredAt: day(10) } },
      { type: 'credits.granted', userUuid: 'ana', data: { amount: 5, balance: 5, expiresAt: day(20) } },
      { type: 'credits.removed', userUuid: 'ana', data: { amount: 1, balance: 4 } },
    ]);
  });

  it.each([
    [0, { booked: -2, refunded: 2 }],
    [1, { booked: -2, refunded: 2, bonus: 1 }],
  ])('for a refund with a bonus of %i is %j', (bonus, expected) => {
    const account = accountWith([2, NEVER]);
    account.refund({ trainingUuid: 'training', allocation: pay(account, 2, day(1)), bonus }, admin);
    expect(account.newEntries).toMatchObject(
      Object.entries(expected).map(([reason, amount]) => ({ reason, amount, trainingUuid: 'training' })),
    );
  });
});

it.each([
  [[1, 2, 3], 1, undefined, undefined],
  [[1, 2], 2, { needed: 4, available: 3 }, 'The 2 trainings cost 4 credits, but only 3 are left.'],
  [[1], 4, { needed: 4, available: 3 }, 'The training costs 4 credits, but only 3 are left.'],
  [
    [1, 11, 12],
    1,
    { needed: 2, available: 1 },
    'The last 2 trainings cost 2 credits, but only 1 will still be valid by then.',
  ],
])(
  'with 2 credits until day 10 and 1 forever, trainings on the days %j at %i each lack %j',
  (days, cost, details, why) => {
    const refusal = refusalOf(() =>
      accountWith([2, 10], [1, NEVER]).assertCanPayAll(days.map(day), { terms: { cost: cost } }),
    );
    expect([refusal?.details, english(refusal?.reason)]).toEqual([details, why]);
  },
);

it('says how many credits are left to take away', () => {
  const refusal = refusalOf(() => accountWith([1, NEVER]).adjust({ uuid: 'entry', amount: -2 }, admin));
  expect(english(refusal?.reason)).toBe('That would take away 2 credits, but only 1 is left.');
});

describe('an opening balance', () => {
  it('is one entry, in packs that stay apart from later ones', () => {
    const account = accountWith();
    account.open([{ remaining: 2 }, { remaining: 3, expiresAt: day(20) }], admin);
    expect(account.newEntries).toMatchObject([{ number: 1, amount: 5, reason: 'imported' }]);
    expect(account.events).toEqual([
      { type: 'credits.imported', userUuid: 'ana', data: { amount: 5, balance: 5 } },
    ]);

    account.adjust({ uuid: 'grant', amount: 1, expiresAt: day(30) }, admin);
    expect(packsOf(account).flat()).toEqual([3, 20, 1, 30, 2, NEVER]);
  });

  it('numbers its packs so that no later entry can open the same one, and sorts them by expiry', () => {
    const account = accountWith();
    account.open([{ remaining: 1 }, { remaining: 2 }, { remaining: 3, expiresAt: day(20) }], admin);
    expect(account.state.packs.map(({ id }) => id)).toEqual([1, -1, 0]);
  });

  it('is only for an empty ledger', () => {
    expect(verdict(() => accountWith([1, NEVER]).open([{ remaining: 2 }], admin))).toBe('ledger-not-empty');
  });

  it.each([
    ['a billion credits', 'ok', [1e9]],
    ['more, in two packs', 'invalid credits', [1e9, 1]],
    ['a debt that another pack covers', 'invalid credits', [-1, 5]],
    ['2,000 packs', 'ok', Array(2000).fill(1)],
    ['2,001 packs', 'invalid credits', Array(2001).fill(1)],
  ])('of %s: %s', (_, expected, amounts) => {
    expect(verdict(() => validOpeningPacks(amounts.map((remaining) => ({ remaining }))))).toBe(expected);
  });

  it('leaves out empty packs', () => {
    expect(validOpeningPacks([{ remaining: 0 }, { remaining: 1 }])).toEqual([{ remaining: 1 }]);
  });
});

it('keeps the balance equal to the ledger through any sequence of changes', () => {
  const step = fc.record({
    action: fc.constantFrom('grant', 'remove', 'pay', 'refund'),
    wait: fc.nat(15),
    amount: fc.integer({ min: 1, max: 4 }),
    ahead: fc.integer({ min: 1, max: 50 }),
    flag: fc.boolean(),
  });
  const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
    let state = emptyAccount('ana');
    let now = day(0);
    const ledger = [];
    const allocations = [];
    for (const { action, wait, amount, ahead, flag } of steps) {
      now += wait * DAY;
      const account = new CreditAccount(state, now);
      const then = now + ahead * DAY;
      const actions = {
        grant: () => account.adjust({ uuid: 'grant', amount, expiresAt: flag ? then : NEVER }, admin),
        remove: () => account.adjust({ uuid: 'removal', amount: -amount }, admin),
        pay: () => allocations.push(pay(account, amount, then)),
        refund: () =>
          account.refund(
            { allocation: allocations.shift() ?? [], bonus: Number(flag), furtherDays: flag },
            admin,
          ),
      };
      expect(['ok', 'insufficient-balance']).toContain(verdict(actions[action]));
      ledger.push(...account.newEntries);
      state = account.state;
      expect(account.balance).toBe(ledger.reduce((sum, entry) => sum + entry.amount, 0));
      expect(state.packs.filter(({ remaining, expiresAt }) => remaining <= 0 || expiresAt <= now)).toEqual(
        [],
      );
    }
    expect(ledger.map(({ number }) => number)).toEqual(ledger.map((_, index) => index + 1));
  });
  fc.assert(property, { seed: 2027 });
});
