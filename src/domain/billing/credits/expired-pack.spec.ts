import { admin, verdict } from '../../../../test/support/domain.js';
import { DAY, HOUR } from '../../time/durations.js';
import { CreditAccount } from './credit-account.js';

const EXPIRY = Date.parse('2027-03-02T00:00:00Z');
const EVENING_BEFORE = EXPIRY - 5 * HOUR;
const NEXT_MORNING = EXPIRY + 9 * HOUR;

const STATE = {
  userUuid: 'ana',
  entryCount: 2,
  packs: [
    { id: 1, remaining: 2, expiresAt: EXPIRY },
    { id: 2, remaining: 5 },
  ],
};
const seat = (cost, time = EVENING_BEFORE) => ({ uuid: 'seat', terms: { cost }, time });

describe.each([
  ['is not stored yet', STATE],
  ['is stored', new CreditAccount(STATE, EXPIRY + HOUR).state],
])('the morning after a pack expired, when its expiry %s', (_, state) => {
  it('pays for the class of the evening before, and takes that much of the expiry back', () => {
    const account = new CreditAccount(state, NEXT_MORNING);

    expect(account.pay(seat(1), admin)).toEqual([{ packId: 1, amount: 1, expiresAt: EXPIRY }]);
    expect(account.balance).toBe(5);
    expect(account.newEntries.slice(-2)).toMatchObject([
      { number: 4, amount: 1, reason: 'expired' },
      { number: 5, amount: -1, reason: 'booked' },
    ]);
    expect(account.events.at(-1)).toEqual({
      type: 'credits.reinstated',
      userUuid: 'ana',
      data: { amount: 1 },
    });
  });

  it('pays with each credit only once', () => {
    const first = new CreditAccount(state, NEXT_MORNING);
    first.pay(seat(1), admin);
    const second = new CreditAccount(first.state, NEXT_MORNING);

    expect(verdict(() => second.pay(seat(7), admin))).toBe('insufficient-balance');
    expect(second.pay(seat(2), admin).map(({ packId }) => packId)).toEqual([1, 2]);
    expect([second.balance, second.state.expiredPacks]).toEqual([4, undefined]);
  });

  it('pays for nothing later, and cannot be taken away', () => {
    const account = new CreditAccount(state, NEXT_MORNING);

    expect(account.canPay(seat(6, EXPIRY))).toBe(false);
    expect(account.canPay(seat(7, EXPIRY - 1))).toBe(true);
    expect(verdict(() => account.adjust({ uuid: 'removal', amount: -6 }, admin))).toBe(
      'insufficient-balance',
    );
  });

  it('is forgotten once nobody can be added to any class that it covered', () => {
    expect(new CreditAccount(state, EXPIRY + 2 * DAY - 1).state.expiredPacks).toHaveLength(1);
    expect(new CreditAccount(state, EXPIRY + 2 * DAY).state.expiredPacks).toBeUndefined();
  });
});
