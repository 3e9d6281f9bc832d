import { uuidsOf } from '../support/answers.js';
import { ok, times } from '../support/client.js';
import { at } from '../support/clock.js';
import { openStudio } from '../support/studio.js';
import { addEntry, addRoom } from '../support/timetable.js';

/** Follows the cursors to the end. `between` runs after each page but the last. */
async function allPages(caller, path, plural, limit, between = async () => {}) {
  const rows = [];
  for (let cursor = ''; ; await between()) {
    const page = await caller.read(`${path}${path.includes('?') ? '&' : '?'}limit=${limit}${cursor}`);
    rows.push(...page[plural]);
    if (!page.nextCursor) return rows;
    expect(page[plural]).toHaveLength(limit);
    cursor = `&cursor=${page.nextCursor}`;
  }
}

async function expectEachRowOnce(caller, path, plural, count) {
  const whole = (await caller.read(path))[plural];
  expect(whole).toHaveLength(count);
  for (const limit of [1, 2, count]) expect(await allPages(caller, path, plural, limit)).toEqual(whole);
}

test('people come once each, whether their name matches, their address, or both', async () => {
  const { admin } = await openStudio();
  const people = [
    ['Sam', 'sam1'],
    ['Sam', 'sam2'],
    ['sam', 'zed'],
    ['Samira', 'sam3'],
    ['Zoe', 'sam4'],
    ['💪 Bo', 'sam0'],
    ['Ｂo', 'sam5'],
  ];
  for (const [displayName, box] of people) {
    await ok(admin.post('/users', { displayName, email: `${box}@example.com`, roles: ['trainer'] }));
  }

  await expectEachRowOnce(admin, '/users?search=SAM', 'users', 7);
  await expectEachRowOnce(admin, '/users', 'users', 10);
  await expectEachRowOnce(admin, '/trainers', 'trainers', 8);
});

test('trainings come once each, at equal times and for someone on both sides', async () => {
  const { studio, admin, trainer, ana } = await openStudio();
  const both = await studio.addTrainer({ roles: ['trainer', 'attendee'] });
  const ben = await studio.addAttendee();
  await studio.grant(both, 5);
  for (const day of [3, 4]) {
    await ana.book(at(day), { trainerUuid: trainer.uuid });
    await ben.book(at(day), { trainerUuid: both.uuid });
    await both.book(at(day, '12:00'), { trainerUuid: trainer.uuid });
  }

  await expectEachRowOnce(admin, '/trainings', 'trainings', 6);
  await expectEachRowOnce(both, '/trainings', 'trainings', 4);

  const uuids = uuidsOf((await admin.read('/trainings')).trainings);
  const seen = [...uuids];
  const cancelOneSeen = async () => void (await ok(admin.delete(`/trainings/${seen.shift()}`)));
  expect(uuidsOf(await allPages(admin, '/trainings', 'trainings', 2, cancelOneSeen))).toEqual(uuids);
});

test('ledger entries come once each, also when an expiry is stored between two pages', async () => {
  const { studio, clock, ana } = await openStudio();
  for (const amount of [1, 2, 3]) await studio.grant(ana, amount, { expiresAt: at(5) });
  clock.set(at(6));
  const path = `/users/${ana.uuid}/ledger`;

  await expectEachRowOnce(ana, path, 'entries', 7);

  const entries = await allPages(ana, path, 'entries', 2, () => studio.grant(ana, 9));
  expect(entries.map(({ amount }) => amount)).toEqual([-3, -2, -1, 3, 2, 1, 5]);
});

test('time off and training types come once each', async () => {
  const { admin, trainer } = await openStudio();
  const timeOff = `/trainers/${trainer.uuid}/time-off`;
  for (const day of [3, 4, 5]) {
    await ok(trainer.post(timeOff, { from: at(day), to: at(9) }));
    await ok(admin.post('/training-types', { name: 'Same', durationMinutes: 30 }));
  }

  await expectEachRowOnce(trainer, timeOff, 'timeOff', 3);
  await expectEachRowOnce(trainer, '/training-types', 'trainingTypes', 4);
});

test('rooms, class types, timetable entries and closures come once each', async () => {
  const { admin, trainer } = await openStudio();
  for (const day of [3, 4, 5]) {
    await addRoom(admin);
    await addEntry(admin, trainer, { startTime: `1${day}:00`, until: '2027-03-01' });
    await ok(admin.post('/closures', { from: at(day), to: at(9) }));
  }

  await expectEachRowOnce(trainer, '/rooms', 'rooms', 3);
  await expectEachRowOnce(trainer, '/class-types', 'classTypes', 3);
  await expectEachRowOnce(trainer, '/timetable', 'entries', 3);
  await expectEachRowOnce(trainer, '/closures', 'closures', 3);
});

test('a page holds 200 rows unless it is asked for more', async () => {
  const { admin } = await openStudio();
  const person = (n) => ({
    displayName: `Member ${n}`,
    email: `member${n}@example.com`,
    roles: ['attendee'],
  });
  for (let batch = 0; batch < 200; batch += 20) {
    await Promise.all(times(20, (n) => ok(admin.post('/users', person(batch + n)))));
  }

  const { users, nextCursor } = await admin.read('/users');

  expect(users).toHaveLength(200);
  expect((await admin.read(`/users?cursor=${nextCursor}`)).users).toHaveLength(3);
  expect((await admin.read('/users?limit=1000')).users).toHaveLength(203);
});
