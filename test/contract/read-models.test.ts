import { StoreBalances } from '../../src/adapters/store/billing/balances.read-model.js';
import { StoreUsersReadModel } from '../../src/adapters/store/identity/users.read-model.js';
import { userRow, usersTable } from '../../src/adapters/store/identity/users.table.js';
import { findAll } from '../../src/adapters/store/reading.js';
import { StoreTrainingsReadModel } from '../../src/adapters/store/scheduling/trainings.read-model.js';
import { trainingRow, trainingsTable } from '../../src/adapters/store/scheduling/trainings.table.js';
import { SYSTEM } from '../../src/domain/actor.js';
import { User } from '../../src/domain/identity/user.js';
import { HOUR } from '../../src/domain/time/durations.js';
import { TestClock } from '../support/clock.js';
import { insert, samples, storeWithSamples } from '../support/stores.js';
import { schedulingOn } from '../support/unit-of-work.js';

const NOW = new TestClock().now();
let store;

beforeEach(async () => {
  ({ store } = await storeWithSamples());
});

const person = (uuid, displayName, { email = `${uuid}@example.com`, roles = ['attendee'] } = {}) =>
  insert(userRow(User.add({ uuid, displayName, email, roles }, NOW).state), usersTable);

async function pages(readPage) {
  const found = [];
  let cursor;
  do {
    const page = await readPage({ limit: 2, cursor });
    found.push(page.items.map(({ uuid }) => uuid));
    cursor = page.nextCursor;
  } while (cursor);
  return found;
}

describe('people', () => {
  const list = (criteria, page) =>
    new StoreUsersReadModel(store, new StoreBalances(store)).list({ roles: [], ...criteria }, page, NOW);

  beforeEach(() =>
    store.commit([
      person('p1', 'zoe', { email: 'annex@example.com' }),
      person('p2', 'ANNA'),
      person('p3', 'anna', { roles: ['trainer'] }),
      person('p4', 'Anna', { email: 'anna@example.com' }),
      person('p5', 'Émile'),
      person('p6', '🏋️ Bo', { roles: ['trainer', 'admin'] }),
      person('p7', 'Bea 100%'),
    ]),
  );

  it('are listed by name whatever its case and accents, with no namesake lost between pages', async () => {
    expect(await pages((page) => list({}, page))).toEqual([['p2', 'p3'], ['p4', 'p7'], ['p5', 'p1'], ['p6']]);
  });

  it('are found by the start of a name, then of an address, and by role', async () => {
    const found = async (criteria) => (await pages((page) => list(criteria, page))).flat();

    expect(await found({ search: 'aNn' })).toEqual(['p2', 'p3', 'p4', 'p1']);
    expect(await found({ search: 'E\u0301M' })).toEqual(['p5']);
    expect(await found({ search: '🏋' })).toEqual(['p6']);
    expect(await found({ roles: ['trainer', 'admin'] })).toEqual(['p6']);
    expect(await found({ roles: ['trainer'], search: 'ann' })).toEqual(['p3']);
    for (const search of ['%', '_', 'a\0', '/']) expect(await found({ search })).toEqual([]);
  });

  it('keep their place in the pages when someone is added before them', async () => {
    const { nextCursor } = await list({}, { limit: 2 });
    await store.commit([person('p0', 'Aaron')]);

    expect((await list({}, { limit: 2, cursor: nextCursor })).items).toMatchObject([
      { uuid: 'p4' },
      { uuid: 'p7' },
    ]);
  });
});

describe('trainings', () => {
  const terms = { durationMinutes: 60, bufferMinutes: 0, cost: 1, freeCancelHours: 24, lateCancelBonus: 1 };
  const training = (uuid, hour, trainerUuid, attendeeUuid, status = 'scheduled') => ({
    ...{ uuid, trainerUuid, attendeeUuid, status, terms, time: NOW + hour * HOUR },
    ...{ notes: 'Knee 🦵\n"careful"', funding: { kind: 'free' }, bookedAt: NOW, revision: 0 },
  });
  const TRAININGS = [
    training('t1', 3, 'tom', 'ana'),
    training('t2', 1, 'tom', 'ana', 'canceled'),
    training('t3', 1, 'tom', 'ana'),
    training('t4', 1, 'tia', 'ana'),
    training('t5', 2, 'tia', 'tom'),
    training('t6', 5, 'tom', 'ana'),
  ];
  const starting = { start: NOW + HOUR, end: NOW + 5 * HOUR };

  beforeEach(() =>
    store.commit([
      ...['ana', 'tia', 'tom'].map((uuid) => person(uuid, uuid.toUpperCase())),
      ...TRAININGS.map((state) => insert(trainingRow(state), trainingsTable)),
    ]),
  );

  it('are paged by time, from the start of a span up to its end, for either side', async () => {
    const listed = (criteria) =>
      pages((page) => new StoreTrainingsReadModel(store).list({ starting, ...criteria }, page));
    const parties = [{ trainerUuid: 'tom' }, { attendeeUuid: 'tom' }];

    expect(await listed({ parties: [{}] })).toEqual([['t2', 't3'], ['t4', 't5'], ['t1']]);
    expect(await listed({ parties, statuses: ['scheduled', 'attended'] })).toEqual([['t3', 't5'], ['t1']]);
    expect(await listed({ parties: [{ trainerUuid: 'tia', attendeeUuid: 'ana' }] })).toEqual([['t4']]);
  });

  it('are shown with both names', async () => {
    expect(await new StoreTrainingsReadModel(store).get('t5')).toMatchObject({
      attendeeName: 'TOM',
      trainerName: 'TIA',
      notes: TRAININGS[4].notes,
      terms,
    });
  });

  it('come whole from the repository, which leaves out the canceled', async () => {
    const found = await schedulingOn(store, new TestClock()).run(
      { actor: SYSTEM, lock: 'tom' },
      ({ trainings }) => trainings.scheduled({ personUuid: 'tom', side: 'trainer', starting, limit: 10 }),
    );
    expect(found).toEqual([TRAININGS[2], TRAININGS[0]]);
  });
});

it('scans a table that is longer than one batch', async () => {
  const ids = Array.from({ length: 1001 }, (_, at) => String(at).padStart(4, '0'));
  await store.commit(ids.map((id) => insert({ id })));

  expect((await findAll(store, samples.byKey, {})).map(({ id }) => id)).toEqual(ids);
});
