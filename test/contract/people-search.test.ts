import { StoreBalances } from '../../src/adapters/store/billing/balances.read-model.js';
import { StoreUsersReadModel } from '../../src/adapters/store/identity/users.read-model.js';
import { newUuid } from '../../src/app/new-uuid.js';
import { SYSTEM } from '../../src/domain/actor.js';
import { User } from '../../src/domain/identity/user.js';
import { times } from '../support/client.js';
import { newStore } from '../support/stored-studio.js';
import { backOfficeOn } from '../support/unit-of-work.js';
import { aroundStore } from '../support/watch-store.js';

function add(store, names, roles = ['attendee']) {
  return backOfficeOn(store, { now: () => 0 }).run({ actor: SYSTEM, lock: 'test' }, async ({ users }) => {
    const people = names.map((displayName) => ({ uuid: newUuid(), displayName, roles }));
    await Promise.all(
      people.map((person) => users.add(User.add({ ...person, email: `+${person.uuid}@example.com` }, 0))),
    );
  });
}

async function found(store, search, { roles = [], limit = 20 } = {}) {
  const names = [];
  let cursor;
  do {
    const page = await new StoreUsersReadModel(store, new StoreBalances(store)).list(
      { roles, search },
      { limit, cursor },
      0,
    );
    names.push(...page.items.map(({ displayName }) => displayName));
    cursor = page.nextCursor;
  } while (cursor);
  return names;
}

it('finds each person once, by the starts of any words in any order, on pages of any size', async () => {
  const store = await newStore();
  const long = 'María del Carmen Ana de la Cruz y Ortega';
  const endless = `Zed ${'x'.repeat(150)}y`;
  await add(store, [
    'Ana de la Cruz',
    'Cruz Anaya',
    'Zoe Cruz Cruzado',
    'Ana Lee',
    'Li Li',
    'Wu Li',
    long,
    endless,
  ]);
  await add(store, ['Tom Cruz'], ['trainer']);
  const expected = [
    ['cruz', ['Cruz Anaya', 'Ana de la Cruz', long, 'Tom Cruz', 'Zoe Cruz Cruzado']],
    ['Ana Cruz', ['Ana de la Cruz', 'Cruz Anaya', long]],
    ['cruz ana', ['Cruz Anaya', 'Ana de la Cruz', long]],
    ['c ana', ['Ana de la Cruz', 'Cruz Anaya', long]],
    ['l a', ['Ana de la Cruz', long, 'Ana Lee']],
    ['ortega maria la', [long]],
    ['cruzado cruz', ['Zoe Cruz Cruzado']],
    ['li li', ['Li Li']],
    ['li wu', ['Wu Li']],
    ['x'.repeat(150), [endless]],
    [`${'x'.repeat(149)}y`, []],
    ['cruz lee', []],
    ['ruz', []],
  ];

  for (const [search, names] of expected) {
    expect([search, await found(store, search)]).toEqual([search, names]);
    expect([search, (await found(store, search, { limit: 1 })).sort()]).toEqual([search, names.toSorted()]);
  }
  expect(await found(store, 'cruz', { roles: ['trainer'] })).toEqual(['Tom Cruz']);
  expect(await found(store, 'cruz t', { roles: ['attendee'] })).toEqual([]);
});

it('reads no more rows as people with either word of the name are added', async () => {
  const store = await newStore();
  let rows = 0;
  const counting = aroundStore(async (_, proceed) => {
    const read = await proceed();
    rows += read.length;
    return read;
  })(store);
  const rowsRead = async () => {
    const counts = [];
    for (const search of ['Cruz Ana', 'ana cr', 'la', '7 member']) {
      rows = 0;
      expect(await found(counting, search)).toHaveLength(1);
      counts.push(rows);
    }
    return counts;
  };
  const crowd = () => times(35, (at) => ['Ana Smith', 'Ben Cruz', `Member ${100 + at}`]).flat();
  await add(store, ['Ana de la Cruz', 'Member 7', ...crowd()]);
  const before = await rowsRead();

  await add(store, crowd());

  expect(await rowsRead()).toEqual(before);
});
