import { ledgerOf } from '../support/answers.js';
import { balancesOf, scheduleClass } from '../support/classes.js';
import { ok, outcome, tally, times } from '../support/client.js';
import { at } from '../support/clock.js';
import { crowdIn } from '../support/crowd.js';
import { serveStore } from '../support/stored-studio.js';
import { everyDay, openStudio, PASSWORD } from '../support/studio.js';
import { addEntry, addRoom, typeNeeding, VINYASA, weekly } from '../support/timetable.js';
import { aroundStore } from '../support/watch-store.js';

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const winners = async (attempts) => (await Promise.all(attempts)).filter(({ status }) => status < 300).length;

test('fifty parallel requests for one time give one booking and spend one credit', async () => {
  const { studio, trainer } = await openStudio({
    schedule: { slotStepMinutes: 30, weeklyHours: everyDay('00:00', '24:00') },
  });
  const crowd = await Promise.all(times(10, () => studio.addAttendee()));
  const rushes = {
    'one slot': [at(3)],
    'overlapping slots': [at(4, '10:00'), at(4, '10:30')],
    'a slot that spans midnight': [at(5, '23:30')],
    'overlapping slots on both sides of midnight': [at(7, '23:30'), at(8, '00:00')],
  };
  let booked = 0;

  for (const [rush, starts] of Object.entries(rushes)) {
    const outcomes = await tally(
      times(50, (n) => crowd[n % 10].post('/trainings', { time: starts[n % starts.length] })),
    );

    expect({ rush, outcomes }).toEqual({ rush, outcomes: { 204: 1, '409 hour-not-available': 49 } });
    expect((await trainer.read('/trainings')).trainings).toHaveLength(++booked);
    expect(sum(await Promise.all(crowd.map((person) => person.balance())))).toBe(50 - booked);
  }
});

test('one credit pays for one of several parallel bookings', async () => {
  const { studio, trainer } = await openStudio();
  const trainers = [trainer, await studio.addTrainer()];
  const ben = await studio.addAttendee({ credits: 1 });

  const attempts = times(4, (n) =>
    ben.post('/trainings', { time: at(3 + n), trainerUuid: trainers[n % 2].uuid }),
  );

  expect(await tally(attempts)).toEqual({ 204: 1, '409 insufficient-balance': 3 });
  expect(await ben.balance()).toBe(0);
});

test('an attendee who asks two trainers for one time at once gets one of them', async () => {
  const { studio, trainer, ana } = await openStudio();
  const trainers = [trainer, await studio.addTrainer()];

  const attempts = trainers.map(({ uuid }) => ana.post('/trainings', { time: at(3), trainerUuid: uuid }));

  expect(await tally(attempts)).toEqual({ 204: 1, '409 attendee-busy': 1 });
});

test('five parallel cancellations give one refund and one event', async () => {
  const { studio, ana } = await openStudio();
  const uuid = await ana.book(at(3));

  expect(await tally(times(5, () => ana.delete(`/trainings/${uuid}`)))).toEqual({
    204: 1,
    '409 training-already-canceled': 4,
  });
  expect(await ledgerOf(ana)).toEqual(['refunded 1', 'booked -1', 'granted 5']);
  expect((await studio.events()).filter(({ type }) => type === 'training.canceled')).toHaveLength(1);
});

test('of a booking and a change that it would break, one is refused', async () => {
  const { studio, admin, trainer, ana } = await openStudio();
  const book = (person, day) => person.post('/trainings', { time: at(day) });
  const moving = await ana.book(at(10));

  const timeOff = () => trainer.post(`/trainers/${trainer.uuid}/time-off`, { from: at(3), to: at(4) });
  expect(await winners([book(ana, 3), timeOff()])).toBe(1);
  const close = () => trainer.put('/trainer/calendar/make-hour-unavailable', { hours: [at(5)] });
  expect(await winners([book(ana, 5), close()])).toBe(1);
  expect(await winners([book(ana, 6), ana.put(`/trainings/${moving}/reschedule`, { time: at(6) })])).toBe(1);

  for (const day of [11, 12, 13]) {
    const ben = await studio.addAttendee();
    expect(await winners([book(ben, day), admin.patch(`/users/${ben.uuid}`, { active: false })])).toBe(1);
  }
});

test('two admins who remove each other at once leave one', async () => {
  const { studio, admin } = await openStudio();
  const second = await studio.addPerson(['admin']);

  const attempts = [
    admin.patch(`/users/${second.uuid}`, { active: false }),
    second.patch(`/users/${admin.uuid}`, { active: false }),
  ];

  expect(await winners(attempts)).toBe(1);
});

test('parallel claims on one address make one person, and a link works for one of two callers', async () => {
  const { admin, visitor } = await openStudio();
  const form = (email) => ({ email, displayName: 'Ben', password: PASSWORD });

  const claims = ['ben@example.com', 'Ben@Example.com', ' BEN@example.com'].map((email) =>
    visitor.post('/auth/sign-up', form(email)),
  );
  expect(await tally(claims)).toEqual({ 201: 1, '409 email-taken': 2 });

  const [ben] = (await admin.read('/users?search=ben')).users;
  const token = (await ok(admin.post(`/users/${ben.uuid}/invitation`))).inviteUrl.split('#token=')[1];
  const uses = times(2, () => outcome(visitor.post('/auth/set-password', { token, password: PASSWORD })));
  expect((await Promise.all(uses)).sort()).toEqual(['200', '400 invalid-link']);
});

test('of the trainings and classes that want a room at one time, one gets it', async () => {
  const { studio, admin, trainer } = await openStudio();
  const trainers = [trainer, ...(await Promise.all(times(3, () => studio.addTrainer())))];
  const crowd = await crowdIn(studio, 3);
  const roomUuid = await addRoom(admin);
  const typeUuid = await typeNeeding(admin, [roomUuid]);

  const answers = await Promise.all([
    ...crowd.map((member, n) =>
      member.post('/trainings', { time: at(3), typeUuid, trainerUuid: trainers[n].uuid }),
    ),
    trainers[3].post('/classes', { ...VINYASA, time: at(3, '10:30'), roomUuid }),
  ]);

  expect((await tally(answers))['409 room-not-available']).toBe(3);
  expect(await winners(answers)).toBe(1);
});

test("one of several parallel bookings gets a week's last share", async () => {
  const { studio, admin, trainer, ana } = await openStudio();
  const trainers = [trainer, await studio.addTrainer()];
  await ok(admin.patch('/studio', { maxBookingsPerWeek: 1 }));

  const attempts = times(4, (n) =>
    ana.post('/trainings', { time: at(3 + n), trainerUuid: trainers[n % 2].uuid }),
  );

  expect(await tally(attempts)).toEqual({ 204: 1, '409 weekly-limit': 3 });
});

test('what was about to be stored when a closure was answered is refused', async () => {
  let beforeCommit;
  const { studio, clock, admin, trainer, ana } = await openStudio({
    wrapStore: aroundStore(async (name, proceed) => {
      if (name === 'commit') await beforeCommit?.();
      return proceed();
    }),
  });
  const elsewhere = admin.at((await serveStore(studio.store, clock)).localUrl);
  const moving = await ana.book(at(20));
  const [yoga, full] = [
    await scheduleClass(trainer, { time: at(21) }),
    await scheduleClass(trainer, { time: at(7) }),
  ];

  for (const [day, attempt, refusal = 'hour-not-available'] of [
    [3, (time) => ana.post('/trainings', { time })],
    [4, (time) => ana.put(`/trainings/${moving}/reschedule`, { time })],
    [5, (time) => trainer.post('/classes', { ...VINYASA, time })],
    [6, (time) => trainer.patch(yoga.path, { time })],
    [7, () => full.join(ana), 'class-canceled'],
  ]) {
    beforeCommit = async () => {
      beforeCommit = undefined;
      await ok(elsewhere.post('/closures', { from: at(day), to: at(day, '12:00'), cancelTrainings: true }));
    };

    expect(await outcome(attempt(at(day))), String(attempt)).toBe(`409 ${refusal}`);
  }
});

test('nothing stands inside a closure that was ordered during a rush', async () => {
  const { studio, admin, trainer } = await openStudio();
  const trainers = [trainer, await studio.addTrainer()];
  const crowd = await crowdIn(studio, 8);
  const book = (n) =>
    crowd[n].post('/trainings', { time: at(3, `${8 + n}:00`), trainerUuid: trainers[n % 2].uuid });
  await ok(book(0));

  await Promise.all([
    ...[1, 2, 3].map(book),
    ok(admin.post('/closures', { from: '2027-03-03', to: '2027-03-03', cancelTrainings: true })),
    ...[4, 5, 6, 7].map(book),
  ]);

  expect((await admin.read('/trainings?status=scheduled')).trainings).toEqual([]);
  expect(await balancesOf(crowd)).toEqual(times(8, () => 5));
});

test('two replicas make each date of the timetable once', async () => {
  const { studio, clock, admin, trainer } = await openStudio();
  const entry = await addEntry(admin, trainer);
  const replica = await serveStore(studio.store, clock);
  clock.set(at(15));

  await Promise.all([studio.work(), replica.worker.catchUp()]);

  expect(await entry.dates('all')).toEqual(weekly('03-01', 16));
});
