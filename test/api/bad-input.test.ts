import { ok, outcome, times } from '../support/client.js';
import { at } from '../support/clock.js';
import { openStudio, PASSWORD } from '../support/studio.js';
import { addEntry, entryForm, VINYASA } from '../support/timetable.js';

const NO_SUCH_UUID = '7f1d2c3b-0000-4000-8000-000000000000';
const cursorOf = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

/** Each case is `[route, body, field, slug?]`: a 400 whose message names that field, and no change at all. */
async function expectRefusals(studio, caller, cases) {
  const events = await studio.events();
  for (const [route, body, field, slug = 'invalid-request'] of cases) {
    const [method, path] = route.split(' ');
    const answer = await caller.send(method, path, body);
    expect({ route, status: answer.status, ...answer.body }).toEqual({
      route,
      status: 400,
      slug,
      message: expect.stringContaining(field),
      details: { field },
    });
  }
  expect(await studio.events()).toEqual(events);
}

test('a booking that cannot be read is refused by the name of its field', async () => {
  const { studio, ana } = await openStudio();
  const time = at(3);
  const deep = `${'['.repeat(100_000)}${']'.repeat(100_000)}`;
  const wrongTimes = [
    ...[undefined, null, 1_804_068_000_000, [time], {}, '', 'tomorrow', '2027-03-03', '2027-03-03T10:00:00'],
    ...['2027-02-30T10:00:00Z', '2027-03-03T24:00:00Z', '2027-03-03T10:00:00+25:00', '9999-03-03T10:00:00Z'],
  ];
  const bodies = [
    ...wrongTimes.map((wrong) => [{ time: wrong }, 'time']),
    ...[7, null, 'a\0b', '\ud83d'].map((notes) => [{ time, notes }, 'notes']),
    [{ time, trainerUuid: 'tom' }, 'trainerUuid'],
    [{ time, outsideHours: 'false' }, 'outsideHours'],
    [{ time, note: 'Misspelt' }, 'note'],
    [`{"time": "${time}", "__proto__": {"outsideHours": true}}`, '__proto__'],
    [`{"time": "${time}", "notes": ${deep}}`, 'notes'],
    [undefined, 'time'],
    ...['{"time":', '[]', '"text"', deep, Buffer.from([0x22, 0xff, 0x22])].map((body) => [body, 'body']),
  ];

  await expectRefusals(
    studio,
    ana,
    bodies.map(([body, field]) => ['POST /trainings', body, field]),
  );

  const sentWith = async (headers) => (await ana.post('/trainings', { time }, headers)).body.details.field;
  expect(await sentWith({ 'content-type': 'text/plain' })).toBe('Content-Type');
  expect(await sentWith({ 'idempotency-key': 'k'.repeat(256) })).toBe('Idempotency-Key');
  expect((await ana.post('/trainings', { time, notes: 'x'.repeat(256 * 1024) })).body).toEqual({
    slug: 'body-too-large',
    message: expect.stringContaining('256 KB'),
  });
});

test('people, credits, settings and hours are held to their types and limits', async () => {
  const { studio, admin, trainer, ana } = await openStudio();
  const person = { email: 'ben@example.com', displayName: 'Ben', roles: ['attendee'] };
  const week = { timeZone: 'UTC', weeklyHours: [] };
  const monday = { day: 'monday', from: '09:00', to: '17:00' };
  const schedule = `PUT /trainers/${trainer.uuid}/schedule`;
  const timeOff = `POST /trainers/${trainer.uuid}/time-off`;
  const open = 'PUT /trainer/calendar/make-hour-available';
  const each = (route, base, wrong) =>
    Object.entries(wrong).flatMap(([field, values]) =>
      values.map((value) => [route, { ...base, [field]: value }, field]),
    );

  await expectRefusals(studio, admin, [
    ...each('POST /users', person, {
      email: [
        'ben',
        'a@example.com, b@example.com',
        'a@example.com\r\nBcc: b',
        `${'a'.repeat(250)}@example.com`,
      ],
      displayName: [' ', '💪'.repeat(201), 'Two\nlines', 7],
      roles: [[], ['owner'], 'admin', null],
      password: ['x'.repeat(7), 'x'.repeat(257), 12_345_678],
    }),
    ...each(
      `PATCH /users/${ana.uuid}`,
      { phone: '555 0100' },
      {
        displayName: [null, ''],
        timeZone: ['Mars/Olympus', '+01:00'],
        active: [null, 0],
        balance: [100],
      },
    ),
    ...each(
      `POST /users/${ana.uuid}/credits`,
      { amount: 1 },
      {
        amount: [0, 1.5, '1', 10_001, -10_001, 1e300],
        expiresAt: ['2027-04-01', null],
      },
    ),
    [`POST /users/${ana.uuid}/credits`, { amount: 1, expiresAt: at(0) }, 'expiresAt', 'time-in-past'],
    ...each(
      'PATCH /studio',
      {},
      { name: [null], bookingHorizonWeeks: [0, 105], freeCancelHours: [-1], timeZone: [''] },
    ),
    ...each(
      'POST /training-types',
      { name: 'Long', durationMinutes: 60 },
      { durationMinutes: [0, 1441], credits: [-1] },
    ),
    ...each(schedule, week, { slotStepMinutes: [0], timeZone: ['Berlin'], weeklyHours: [{}, [null]] }),
    [schedule, { ...week, weeklyHours: [monday, { ...monday, day: 'mon' }] }, 'weeklyHours.1.day'],
    [schedule, { ...week, weeklyHours: [{ ...monday, from: '9:00' }] }, 'weeklyHours.0.from'],
    [schedule, { ...week, weeklyHours: [{ ...monday, to: '08:00' }] }, 'weeklyHours.0.to'],
    ...each(open, {}, { hours: [[], at(3), [at(3), 7], times(1001, (hour) => at(3, `${hour}:00`))] }),
    [open, { hours: [at(3), at(3, '10:30')] }, 'hours.1', 'not-full-hour'],
    [timeOff, { from: at(4), to: at(3) }, 'from', 'date-from-after-date-to'],
    [timeOff, { from: '2027-03-03', to: '2037-03-03' }, 'to'],
  ]);
});

test('a query that cannot be read, or asks for too much, is refused by the name of its field', async () => {
  const { studio, admin, trainer, ana } = await openStudio();
  const slots = `/trainers/${trainer.uuid}/slots`;
  const lists = ['/users', '/trainings', '/trainers', '/training-types', `/users/${ana.uuid}/ledger`];
  const cursors = ['junk', '', cursorOf({}), cursorOf([1e300, 'a']), cursorOf([[], [], []])];

  await expectRefusals(
    studio,
    admin,
    [
      ...[...lists, `/trainers/${trainer.uuid}/time-off`].flatMap((list) => [
        ...cursors.map((cursor) => [`${list}?cursor=${cursor}`, 'cursor']),
        ...['0', '1001', 'ten'].map((limit) => [`${list}?limit=${limit}`, 'limit']),
        [`${list}?page=2`, 'page'],
      ]),
      ['/users?search=a&search=b', 'search'],
      ['/trainings?status=done', 'status'],
      ['/trainings?from=2027-02-29', 'from'],
      ['/trainings?to=2027-03-03T10:00:00', 'to'],
      ['/trainings?from=2027-03-04&to=2027-03-03', 'from', 'date-from-after-date-to'],
      [`${slots}?from=2027-03-04&to=2027-03-03`, 'from', 'date-from-after-date-to'],
      [`${slots}?from=2027-03-01&to=2027-06-01`, 'to'],
      [`${slots}?from=0001-01-01&to=9999-12-31`, 'to'],
      ['/trainer/calendar?dateFrom=2027-03-01&dateTo=2027-06-01', 'dateTo'],
      ['/trainer/calendar?dateFrom=2027-03-04&dateTo=2027-03-03', 'dateFrom', 'date-from-after-date-to'],
      ['/trainer/calendar?dateTo=2027-03-03', 'dateFrom'],
    ].map(([path, ...expected]) => [`GET ${path}`, undefined, ...expected]),
  );
});

test('an option that is sent in the wrong place is refused, not ignored', async () => {
  const { studio, trainer, ana } = await openStudio();
  const path = `/trainings/${await ana.book(at(1, '12:00'))}`;

  await expectRefusals(studio, trainer, [
    [`DELETE ${path}`, { requestedBy: 'attendee' }, 'requestedBy'],
    [`DELETE ${path}?requestedBy=trainer`, undefined, 'requestedBy'],
    [`DELETE ${path}?waive=1`, undefined, 'waive'],
    [`POST /trainings?typeUuid=${NO_SUCH_UUID}`, { time: at(3), userUuid: ana.uuid }, 'typeUuid'],
    ['POST /auth/sign-out', { everywhere: true }, 'everywhere'],
  ]);
});

test('whatever stands for a uuid in a path, what is not there is not found', async () => {
  const { admin, ana } = await openStudio();

  for (const uuid of [NO_SUCH_UUID, 'junk', 'a%2Fb', '%00', '__name__']) {
    expect(await outcome(admin.get(`/trainings/${uuid}`))).toBe('404 training-not-found');
    expect(await outcome(admin.delete(`/trainings/${uuid}`))).toBe('404 training-not-found');
    expect(await outcome(admin.get(`/users/${uuid}/ledger`))).toBe('404 user-not-found');
    expect(await outcome(admin.post(`/users/${uuid}/credits`, { amount: 1 }))).toBe('404 user-not-found');
    expect(await outcome(admin.get(`/trainers/${uuid}/slots`))).toBe('404 trainer-not-found');
    expect(await outcome(admin.patch(`/training-types/${uuid}`, {}))).toBe('404 training-type-not-found');
  }
  expect(await outcome(ana.post('/trainings', { time: at(3), typeUuid: NO_SUCH_UUID }))).toBe(
    '404 training-type-not-found',
  );
  expect(await outcome(admin.get('/no-such-route'))).toBe('404 route-not-found');
});

test('what ordinary clients send works', async () => {
  const { visitor, trainer, ana } = await openStudio();
  const json = { 'content-type': 'application/json; charset=utf-8' };

  const uuid = await ana.book('2027-03-03T15:45:00+05:45', { trainerUuid: trainer.uuid.toUpperCase() });
  const path = `/trainings/${uuid.toUpperCase()}`;
  await ok(ana.put(`${path}/request-reschedule`, '\ufeff{"time": "2027-03-03t23:00:00.000000-11:00"}', json));
  await ok(trainer.put(`${path}/approve-reschedule`, undefined, json));

  expect((await ana.read('/trainings?from=2027-03-04T11:00:00+01:00')).trainings).toMatchObject([
    { time: at(4) },
  ]);
  expect(await outcome(visitor.get(path, { authorization: `bearer ${ana.token}`, ...json }))).toBe('200');
  expect(await outcome(ana.delete(path, json))).toBe('204');
  expect(await outcome(ana.post('/auth/sign-out', {}))).toBe('204');
});

test('the edge of each limit is allowed', async () => {
  const { studio, admin, trainer, ana } = await openStudio({ schedule: { timeZone: 'Pacific/Auckland' } });
  await ana.book(at(3, '20:00'));

  await studio.addPerson(['attendee'], { displayName: '💪'.repeat(200), password: '💪'.repeat(256) });
  await studio.addPerson(['attendee'], { password: PASSWORD.slice(0, 8) });
  await ok(
    trainer.put('/trainer/calendar/make-hour-available', { hours: times(1000, (n) => at(3, `${n}:00`)) }),
  );
  await ok(trainer.get(`/trainers/${trainer.uuid}/slots?from=2027-03-01&to=2027-05-31`));
  expect(await trainer.read('/trainer/calendar?dateFrom=2027-03-01&dateTo=2027-05-31')).toHaveLength(92);

  const always = 'from=0001-01-01&to=9999-12-31&limit=1000';
  for (const timeZone of ['Asia/Tokyo', 'America/Denver']) {
    await ok(admin.patch('/studio', { timeZone }));
    expect((await ana.read(`/trainings?${always}`)).trainings).toHaveLength(1);
  }
  expect(await trainer.read(`/trainers/${trainer.uuid}/time-off?${always}`)).toEqual({ timeOff: [] });
});

test('a timetable that cannot be is refused by the name of its field', async () => {
  const { studio, admin, trainer } = await openStudio();
  const form = await entryForm(admin, trainer, { startTime: '12:00' });
  const entry = await addEntry(admin, trainer, { until: '2027-03-08' });
  const monday = await entry.on('03-08');

  await expectRefusals(studio, admin, [
    ...[[], ['funday'], 'monday'].map((days) => ['POST /timetable', { ...form, days }, 'days']),
    ...['24:00', '9:00', '18:00:00'].map((startTime) => [
      'POST /timetable',
      { ...form, startTime },
      'startTime',
    ]),
    ...['2027-02-30', at(3), '2030-01-01'].map((from) => ['POST /timetable', { ...form, from }, 'from']),
    ['POST /timetable', { ...form, from: '2027-03-02', until: '2027-03-07' }, 'until'],
    [`PATCH ${entry.path}`, { days: [] }, 'days'],
    [`PATCH ${monday}?following=true`, { time: at(15) }, 'time'],
    [`PATCH ${monday}`, { durationMinutes: 0 }, 'durationMinutes'],
    [`PATCH ${monday}`, { trainerUuid: null }, 'trainerUuid'],
    ['POST /classes', { time: at(3), name: 'Yoga', capacity: 3 }, 'durationMinutes'],
    ['POST /class-types', { ...VINYASA, color: 'green' }, 'color'],
    ['POST /class-types', { ...VINYASA, name: ' ' }, 'name'],
    ['POST /rooms', { name: 'Loft', capacity: 0 }, 'capacity'],
    ['POST /closures', { from: at(3), to: at(3) }, 'to'],
    ['PATCH /studio', { maxBookingsPerWeek: 0 }, 'maxBookingsPerWeek'],
    ['GET /schedule?from=2027-03-01&to=2027-03-15', undefined, 'to'],
  ]);
});
