import { accountsTable, ledgerTable } from '../../src/adapters/store/billing/credits.table.js';
import { eventsTable } from '../../src/adapters/store/events.table.js';
import { usersTable } from '../../src/adapters/store/identity/users.table.js';
import { findAll, getRow } from '../../src/adapters/store/reading.js';
import { TABLES } from '../../src/adapters/store/schema/tables.js';
import { storeUnavailable } from '../../src/adapters/store/store.js';
import { newUuid } from '../../src/app/new-uuid.js';
import { SYSTEM } from '../../src/domain/actor.js';
import { conflict } from '../../src/domain/errors.js';
import { newLink } from '../../src/domain/identity/link.js';
import { User } from '../../src/domain/identity/user.js';
import { TestClock } from '../support/clock.js';
import { connect, emptyDatabase } from '../support/stores.js';
import { backOfficeOn } from '../support/unit-of-work.js';

const WORK = { actor: SYSTEM, lock: 'one lock' };
let store, here, there, ana;

/** `here` and `there` are two replicas: they share the database, and no lock. */
beforeEach(async () => {
  const url = await emptyDatabase();
  const stores = [await connect(url), await connect(url)];
  for (const each of stores) await each.migrate();
  [store] = stores;
  [here, there] = stores.map((each) => {
    const unitOfWork = backOfficeOn(each, new TestClock());
    return (attempt, work = {}) => unitOfWork.run({ ...WORK, ...work }, attempt);
  });
  ana = await here(addPerson('ana@example.com'));
});

const addPerson =
  (email) =>
  async ({ users, now }) => {
    const user = User.add({ uuid: newUuid(), email, displayName: 'Ana 🏋️', roles: ['attendee'] }, now);
    await users.add(user);
    return user.uuid;
  };
const adjust =
  (amount) =>
  ({ accounts }) =>
    accounts.update(ana, (account) => account.adjust({ uuid: newUuid(), amount }, SYSTEM));
const rename =
  (displayName) =>
  ({ users }) =>
    users.update(ana, (user) => user.changeProfile({ displayName }));

const rowsOf = (table) => findAll(store, table.byKey, {});
const everything = () => Promise.all(TABLES.map((table) => store.find(table.byKey, { limit: 100 })));
const inTurn = (count, attempt, work?) =>
  Promise.allSettled(Array.from({ length: count }, (_, at) => (at % 2 ? here : there)(attempt, work)));
const slugs = (outcomes) => outcomes.map(({ reason }) => (reason ? (reason.slug ?? reason) : 'done')).sort();

it('stores the changes of several aggregates with their events', async () => {
  await here(async (transaction) => {
    await rename('Ana Ñ')(transaction);
    await adjust(3)(transaction);
  });

  expect(await there(async ({ users }) => (await users.get(ana)).state.displayName)).toBe('Ana Ñ');
  expect(await rowsOf(ledgerTable)).toMatchObject([{ userUuid: ana, number: 1, amount: 3 }]);
  expect(await rowsOf(eventsTable)).toMatchObject(Array(3).fill({ userUuid: ana, actorKind: 'system' }));
});

it('stores nothing of an attempt that throws, though the attempt saw its own changes', async () => {
  const before = await everything();

  const run = here(async (transaction) => {
    await adjust(3)(transaction);
    await rename('Never')(transaction);
    const { displayName } = (await transaction.users.get(ana)).state;
    throw conflict('changed-my-mind', 'error.user.inactive').withDetails({ displayName });
  });

  await expect(run).rejects.toMatchObject({ slug: 'changed-my-mind', details: { displayName: 'Never' } });
  expect(await everything()).toEqual(before);
});

it('runs again when a row that it only read has changed, and stores the second run alone', async () => {
  const seen = [];
  await here(async (transaction) => {
    seen.push((await transaction.users.get(ana)).state.displayName);
    if (seen.length === 1) await there(rename('Renamed'));
    await adjust(seen.length)(transaction);
  });

  expect(seen).toEqual(['Ana 🏋️', 'Renamed']);
  expect(await rowsOf(ledgerTable)).toMatchObject([{ amount: 2 }]);
});

it('does not refuse on the grounds of a row that has changed since', async () => {
  let attempts = 0;
  await here((transaction) =>
    adjust(-1)(transaction).finally(() => (++attempts === 1 ? there(adjust(1)) : undefined)),
  );

  expect((await rowsOf(ledgerTable)).map(({ amount }) => amount)).toEqual([1, -1]);
});

it('loses no update and spends no credit twice when replicas race', async () => {
  expect(slugs(await inTurn(6, adjust(1)))).toEqual(Array(6).fill('done'));
  expect(slugs(await inTurn(8, adjust(-1)))).toEqual([
    ...Array(6).fill('done'),
    ...Array(2).fill('insufficient-balance'),
  ]);

  expect(await getRow(store, accountsTable, ana)).toMatchObject({ entryCount: 12, packs: [] });
  expect(await rowsOf(ledgerTable)).toHaveLength(12);
});

it('gives an address to one of the people who race for it', async () => {
  const outcomes = await inTurn(4, addPerson('Wanted@Example.com'));

  expect(slugs(outcomes)).toEqual(['done', ...Array(3).fill('email-taken')]);
  expect(await rowsOf(usersTable)).toHaveLength(2);
});

it('frees an address that its holder gives up', async () => {
  await here(({ users }) => users.update(ana, (user) => user.changeAccess({ email: 'a/b@example.com' })));

  await expect(there(addPerson('A/B@example.com'))).rejects.toMatchObject({ slug: 'email-taken' });
  await expect(there(addPerson('ana@example.com'))).resolves.not.toBe(ana);
});

it('hands a link to one of those who race to take it', async () => {
  const link = newLink('set-up', 'a hash', 0);
  await here(({ links }) => links.add(link));

  const outcomes = await inTurn(4, ({ links }) => links.take('a hash'));

  expect(slugs(outcomes)).toEqual(Array(4).fill('done'));
  expect(outcomes.flatMap(({ value }) => value ?? [])).toEqual([link]);
});

it('acts once on racing repeats with one idempotency key, and gives all the same result', async () => {
  const idempotency = { scope: 'test', key: 'a\0/key', request: { amount: 2 } };
  const attempt = async (transaction) => {
    await adjust(2)(transaction);
    return { uuid: newUuid() };
  };

  const outcomes = await inTurn(4, attempt, { idempotency });

  expect(outcomes).toEqual(Array(4).fill({ status: 'fulfilled', value: outcomes[0].value }));
  expect(await rowsOf(ledgerTable)).toHaveLength(1);
});

it('answers the commands that wait behind an outage without starting them, and then serves again', async () => {
  let started = 0;
  const failing = () => {
    started++;
    throw storeUnavailable(new Error('no answer'));
  };

  const outcomes = await Promise.allSettled([here(failing), here(failing), here(adjust(1))]);

  expect(slugs(outcomes)).toEqual(Array(3).fill('store-unavailable'));
  expect(started).toBe(1);
  await here(adjust(1));
  expect(await rowsOf(ledgerTable)).toHaveLength(1);
});
