import { scheduleClass } from '../support/classes.js';
import { ok, outcome } from '../support/client.js';
import { at } from '../support/clock.js';
import { openMailStudio } from '../support/mail-studio.js';
import { everyDay, openStudio } from '../support/studio.js';

const OVER = '409 weekly-limit';

test('both limits are unset until an admin sets them, and can be unset again', async () => {
  const { admin } = await openStudio();
  const unset = await admin.read('/studio');
  const limits = { classBookingOpensDays: 7, maxBookingsPerWeek: 2 };
  for (const name of Object.keys(limits)) expect(unset).not.toHaveProperty(name);

  await ok(admin.patch('/studio', limits));
  expect(await admin.read('/studio')).toEqual({ ...unset, ...limits });
  await ok(admin.patch('/studio', { classBookingOpensDays: null, maxBookingsPerWeek: null }));
  expect(await admin.read('/studio')).toEqual(unset);
});

test('seats and the waitlist open some days before a class, except to staff', async () => {
  const { studio, clock, admin, trainer, ana } = await openStudio();
  const ben = await studio.addAttendee();
  await ok(admin.patch('/studio', { classBookingOpensDays: 2 }));
  const [free, full] = [
    await scheduleClass(trainer),
    await scheduleClass(trainer, { time: at(5, '12:00'), capacity: 1 }),
  ];
  await full.seat(trainer, { userUuid: ben.uuid });
  await ana.book(at(20));

  clock.set(at(3, '09:59'));
  expect((await ana.read(free.path)).bookingOpensAt).toBe(at(3));
  expect((await free.join(ana)).body).toMatchObject({
    slug: 'booking-not-open',
    details: { opensAt: at(3) },
  });
  clock.set(at(3));
  await free.seat(ana);
  expect(await outcome(full.wait(ana))).toBe('409 booking-not-open');
  clock.set(at(3, '12:00'));
  await ok(full.wait(ana));
});

describe('the weekly limit', () => {
  async function openWithLimit(maxBookingsPerWeek, open = openStudio) {
    const opened = await open({ schedule: { weeklyHours: everyDay('00:00', '24:00') } });
    await ok(opened.admin.patch('/studio', { maxBookingsPerWeek }));
    return opened;
  }

  test("counts from Monday in the studio's zone, also in the week in which the clocks change", async () => {
    const { admin, ana } = await openWithLimit(1);
    await ok(admin.patch('/studio', { timeZone: 'America/New_York' }));
    const book = (time) => outcome(ana.post('/trainings', { time }));

    expect(await book(at(8, '05:00'))).toBe('204');
    expect(await book(at(15, '03:00'))).toBe(OVER);
    expect(await book(at(15, '04:00'))).toBe('204');
    expect(await book(at(8, '04:00'))).toBe('204');
  });

  test('counts seats and what has taken place, but nothing canceled, and staff pass it', async () => {
    const { clock, trainer, ana } = await openWithLimit(2);
    await ana.book(at(1));
    const [first, second] = [await scheduleClass(trainer), await scheduleClass(trainer, { time: at(7) })];
    const seat = await first.seat(ana);
    clock.set(at(2));

    expect(await outcome(ana.post('/trainings', { time: at(6) }))).toBe(OVER);
    expect(await outcome(second.join(ana))).toBe(OVER);
    await ok(ana.delete(`/trainings/${seat}`));
    await second.seat(ana);
    await first.seat(trainer, { userUuid: ana.uuid });
    await trainer.book(at(6), { userUuid: ana.uuid });
  });

  test("holds for an attendee's move into another week, proposed or not", async () => {
    const { trainer, ana } = await openWithLimit(1);
    const path = `/trainings/${await ana.book(at(3))}`;
    await ok(ana.put(`${path}/request-reschedule`, { time: at(10) }));
    await ana.book(at(9));

    expect(await outcome(trainer.put(`${path}/approve-reschedule`))).toBe(OVER);
    expect(await outcome(ana.put(`${path}/reschedule`, { time: at(11) }))).toBe(OVER);
    expect(await outcome(ana.put(`${path}/request-reschedule`, { time: at(11) }))).toBe(OVER);
    await ok(trainer.put(`${path}/reschedule`, { time: at(11) }));
    await ok(ana.put(`${path}/reschedule`, { time: at(12) }));
  });

  test('holds for each week of a series', async () => {
    const { ana } = await openWithLimit(1);
    await ana.book(at(9));
    const form = { time: at(3), weeks: 3 };

    expect(await ana.post('/series', form)).toMatchObject({
      status: 409,
      body: { slug: 'weekly-limit', details: { unavailable: [{ date: '2027-03-10' }] } },
    });
    expect((await ok(ana.post('/series', { ...form, skipUnavailable: true }))).trainingUuids).toHaveLength(2);
  });

  test('passes someone over for a freed seat, and tells them why', async () => {
    const { studio, trainer, ana, post } = await openWithLimit(1, openMailStudio);
    const [ben, cleo] = [await studio.addAttendee(), await studio.addAttendee()];
    const yoga = await scheduleClass(trainer, { capacity: 1 });
    const seat = await yoga.seat(ben);
    for (const person of [ana, cleo]) await ok(yoga.wait(person));
    await ana.book(at(1, '20:00'));
    await post();

    await ok(ben.delete(`/trainings/${seat}`));

    expect(await trainer.read(yoga.path)).toMatchObject({
      roster: [{ userUuid: cleo.uuid }],
      waitlist: [{ userUuid: ana.uuid }],
    });
    expect((await post())[0]).toMatchObject({
      to: 'ana@example.com',
      text: expect.stringContaining('limit of bookings'),
    });
  });
});
