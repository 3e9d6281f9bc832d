import { admin, TIME as NOW, verdict } from '../../../../test/support/domain.js';
import { english } from '../../../../test/support/english.js';
import { CreditAccount } from '../../billing/credits/credit-account.js';
import { emptyAccount } from '../../billing/credits/ledger.js';
import { DAY } from '../../time/durations.js';
import { takeCredits } from './import-credits.js';

const [THREE, TEN] = [{ remaining: 3 }, { remaining: 10 }];
const EXPIRED = { remaining: 2, expiresAt: NOW };
const SOON = NOW + DAY;

const open =
  (...packs) =>
  (account) =>
    account.open(packs, admin);
const adjust = (amount, expiresAt) => (account) =>
  account.adjust({ uuid: 'grant', amount, expiresAt }, admin);
const book = (account) => account.pay({ uuid: 'training', terms: { cost: 1 }, time: NOW }, admin);
const bookAndCancel = (bonus) => (account) =>
  account.refund({ trainingUuid: 'training', allocation: book(account), bonus, furtherDays: false }, admin);
const repairTo =
  (...packs) =>
  (account) =>
    account.repairOpening(packs, account.newEntries, admin);

/** Imports `packs` for someone who went through `steps` a week ago. */
function importAfter(steps, packs, repairBalances = false, fromExport = false) {
  const earlier = new CreditAccount(emptyAccount('ana'), NOW - 7 * DAY);
  for (const step of steps) step(earlier);
  const account = new CreditAccount(earlier.state, NOW);
  const how = { by: admin, now: NOW, ledger: earlier.newEntries, repairBalances };
  const outcome = takeCredits(account, { line: 2, email: 'ana@example.com', packs, fromExport }, how);
  const ledger = [...earlier.newEntries, ...account.newEntries];
  expect(ledger.reduce((sum, { amount }) => sum + amount, 0)).toBe(account.balance);
  return {
    ...outcome,
    account,
    entries: account.newEntries.map(({ reason, amount }) => `${reason} ${amount}`),
  };
}

it.each([
  ['credits open an empty ledger', [], [THREE], 'opened', 3, undefined],
  ['no credits leave it empty', [], [], 'kept', 0, undefined],
  ['expired credits are left out', [], [THREE, EXPIRED], 'opened', 3, 'expired (2)'],
  ['a ledger in use keeps its balance', [adjust(10)], [THREE], 'kept', 10, 'stays 10, not 3'],
  ['the same balance needs no warning', [adjust(10)], [TEN], 'kept', 10, undefined],
  ['nor does an empty cell', [adjust(10)], undefined, 'kept', 10, undefined],
  ['a repair waits to be asked for', [open(TEN)], [THREE], 'repairable', 10, 'stays 10, not 3'],
])('%s', (_, steps, packs, result, balance, warning) => {
  const outcome = importAfter(steps, packs);
  expect({ ...outcome, warning: english(outcome.warning) }).toMatchObject({
    result,
    warning: warning && expect.stringContaining(warning),
  });
  expect([outcome.account.balance, outcome.entries.length]).toEqual([balance, Number(result === 'opened')]);
});

describe('a repair', () => {
  it.each([
    ['another amount', [open(TEN)], [THREE], 3, ['imported -10', 'imported 3']],
    ['another expiry', [open(TEN)], [{ ...TEN, expiresAt: SOON }], 10, ['imported -10', 'imported 10']],
    ['0', [open(TEN)], [], 0, ['imported -10']],
    ['credits that turn out to have expired', [open(TEN)], [EXPIRED], 0, ['imported -10']],
    ['credits that expired by a wrong date', [open(EXPIRED)], [THREE], 3, ['expired -2', 'imported 3']],
    [
      'the opening balance, and not a grant',
      [open(TEN), adjust(5)],
      [THREE],
      8,
      ['imported -10', 'imported 3'],
    ],
    [
      'what another pack paid beside',
      [open(TEN), adjust(2, SOON), book],
      [THREE],
      4,
      ['imported -10', 'imported 3'],
    ],
    ['what a refund made whole', [open(TEN), bookAndCancel(0)], [THREE], 3, ['imported -10', 'imported 3']],
    ['an earlier repair', [open(THREE, THREE), repairTo()], [TEN], 10, ['imported 10']],
  ])('stores %s', (_, steps, packs, balance, entries) => {
    const outcome = importAfter(steps, packs, true);
    expect(outcome).toMatchObject({ result: 'repaired', entries });
    const { state, events } = outcome.account;
    expect([outcome.account.balance, state.expiredPacks]).toEqual([balance, undefined]);
    expect(events.at(-1)).toMatchObject({ type: 'credits.opening-repaired', data: { balance } });
  });

  it.each([
    ['a booking', [open(TEN), book], [THREE]],
    ['a booking that a grant made up for', [open(TEN), book, adjust(1)], [THREE]],
    ['a booking that a bonus made up for', [open(TEN), bookAndCancel(1), book], [THREE]],
    ['credits taken away', [open(TEN), adjust(-1)], [THREE]],
    ['a ledger that began with a grant', [adjust(10)], [THREE]],
    ['an empty cell', [open(TEN)], undefined],
    ['the same credits in other packs', [open(THREE, THREE)], [{ remaining: 6 }]],
    ['an export, which counts grants too', [open(THREE), adjust(7)], [TEN]],
  ])('changes nothing after %s', (_, steps, packs) => {
    expect(importAfter(steps, packs, true)).toMatchObject({ result: 'kept', added: 0, entries: [] });
  });

  it.each([
    ['is older than the last grant', [open(TEN), adjust(5), adjust(1)], [TEN, { remaining: 5 }], 'kept'],
    ['has a grant that was spent since', [open(TEN), adjust(1, SOON), book], [{ remaining: 11 }], 'kept'],
    ['was corrected before anything else happened', [open(TEN)], [THREE], 'repaired'],
  ])('from an export that %s', (_, steps, packs, result) => {
    expect(importAfter(steps, packs, true, true).result).toBe(result);
  });

  it.each([
    [TEN, THREE, 'changes from 10 to 3.'],
    [{ ...TEN, expiresAt: SOON }, { ...THREE, expiresAt: SOON }, 'changes from 10 to 3.'],
    [{ ...TEN, expiresAt: SOON }, THREE, 'changes from 10 to 3 and no longer expires.'],
    [{ ...TEN, expiresAt: SOON }, TEN, 'example.com no longer expires.'],
    [TEN, { ...THREE, expiresAt: SOON }, "changes from 10 to 3 and takes the file's expiry."],
  ])('of %j to %j says that it %s', (before, after, words) => {
    expect(english(importAfter([open(before)], [after], true).warning)).toContain(words);
  });

  it('is refused by the account itself once a credit is spent', () => {
    expect(verdict(() => importAfter([open(TEN), book, repairTo(THREE)], []))).toBe('ledger-not-empty');
  });
});
