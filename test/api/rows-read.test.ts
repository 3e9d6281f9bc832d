import { scheduleClass } from '../support/classes.js';
import { ok } from '../support/client.js';
import { at } from '../support/clock.js';
import { openStudio, PASSWORD } from '../support/studio.js';
import { addEntry, addRoom } from '../support/timetable.js';
import { aroundStore } from '../support/watch-store.js';

test("no request reads more rows as the studio's history grows", async () => {
  let rows = 0;
  const { studio, clock, admin, visitor, trainer, ana } = await openStudio({
    wrapStore: aroundStore(async (name, proceed) => {
      const found = await proceed();
      if (name !== 'commit') rows += found.length;
      return found;
    }),
  });
  const free = await ok(admin.post('/training-types', { name: 'Taster', durationMinutes: 30, credits: 0 }));
  const calendar = `/trainers/${trainer.uuid}`;
  const person = `/users/${ana.uuid}`;

  /** A week of every kind of request, which leaves its history behind. Returns the rows that each one read. */
  async function liveThroughWeek(week) {
    const day = (number, time?) => at(7 * week + number, time);
    const read = {};
    const count = async (name, request) => {
      rows = 0;
      const answer = await request();
      await ok(answer);
      read[name] = rows;
      return answer;
    };
    clock.set(day(1));
    const key = { 'idempotency-key': `week-${week}` };
    const range = `from=${day(1)}&to=${day(7)}`;

    await count('grant', () => admin.post(`${person}/credits`, { amount: 5, expiresAt: day(7) }, key));
    const booked = await count('book', () => ana.post('/trainings', { time: day(3) }, key));
    const training = booked.headers.get('content-location');
    await count('book for free', () => ana.post('/trainings', { time: day(2), typeUuid: free.uuid }));
    await count('move', () => ana.put(`${training}/reschedule`, { time: day(4) }));
    await count('propose', () => ana.put(`${training}/request-reschedule`, { time: day(5) }));
    await count('reject', () => trainer.put(`${training}/reject-reschedule`));
    await ok(ana.put(`${training}/request-reschedule`, { time: day(5) }));
    await count('approve', () => trainer.put(`${training}/approve-reschedule`));
    await count('open', () =>
      trainer.put('/trainer/calendar/make-hour-available', { hours: [day(3, '21:00')] }),
    );
    await count('close', () => trainer.put('/trainer/calendar/make-hour-unavailable', { hours: [day(3)] }));
    await ana.book(day(4));
    await count('time off', () =>
      trainer.post(`${calendar}/time-off`, { from: day(4), to: day(4, '12:00'), cancelTrainings: true }),
    );
    await count('roles', () => admin.patch(person, { roles: ['attendee'], phone: `555 010${week}` }));
    await count('sign in', () =>
      visitor.post('/auth/sign-in', { email: 'ana@example.com', password: PASSWORD }),
    );

    for (const [name, caller, path] of [
      ['own trainings', ana, '/trainings'],
      ["trainer's trainings", trainer, '/trainings'],
      ['all trainings', admin, `/trainings?status=all&${range}`],
      ['oldest trainings', admin, '/trainings?from=2027-01-01&limit=1'],
      ['one training', ana, training],
      ['slots', ana, `${calendar}/slots?${range}`],
      ['slots for a move', ana, `${calendar}/slots?${range}&trainingUuid=${training.split('/').at(-1)}`],
      ['calendar', ana, `/trainer/calendar?dateFrom=${day(1)}&dateTo=${day(7)}`],
      ['time off list', trainer, `${calendar}/time-off`],
      ['self', ana, '/users/current'],
      ['people', admin, '/users?search=a'],
      ['credits', ana, `${person}/credits`],
      ['ledger', ana, `${person}/ledger?limit=3`],
    ]) {
      await count(name, () => caller.get(path));
    }
    await count('cancel', () => ana.delete(training));
    return read;
  }

  await liveThroughWeek(0);
  const early = await liveThroughWeek(1);
  for (const week of [2, 3, 4]) await liveThroughWeek(week);
  const late = await liveThroughWeek(5);

  expect(Math.min(...Object.values(early))).toBeGreaterThan(0);
  expect(late).toEqual(early);
  expect((await studio.events()).length).toBeGreaterThan(80);
});

test('a booking pays nothing for the rooms, closures and limits that it does not use', async () => {
  let calls = [];
  const { admin, trainer, ana } = await openStudio({
    wrapStore: aroundStore(async (name, proceed, [what]) => {
      const found = await proceed();
      calls.push({ name, rows: (name === 'commit' ? what : found).length });
      return found;
    }),
  });
  await ok(admin.patch('/studio', { name: 'Northside' }));
  const yoga = await scheduleClass(trainer);
  await addEntry(admin, trainer, { roomUuid: await addRoom(admin) });
  await ok(admin.post('/closures', { from: at(20), to: at(21) }));
  const costOf = async (request) => {
    calls = [];
    await ok(request());
    const reads = calls.filter(({ name }) => name !== 'commit');
    const rowsOf = (some) => some.reduce((sum, { rows }) => sum + rows, 0);
    return { reads: reads.length, rowsRead: rowsOf(reads), rowsWritten: rowsOf(calls) - rowsOf(reads) };
  };

  // The first request also reads her session, and the only trainer for its lock.
  await ok(ana.post('/trainings?dryRun=true', { time: at(3) }));

  const training = await costOf(() => ana.post('/trainings', { time: at(3) }));
  const seat = await costOf(() => yoga.join(ana));

  expect(training).toEqual({ reads: 10, rowsRead: 13, rowsWritten: 9 });
  expect(seat).toEqual({ reads: 6, rowsRead: 8, rowsWritten: 8 });
});
