import { scheduleClass } from '../../support/classes.js';
import { Client, ok, outcome } from '../../support/client.js';
import { at } from '../../support/clock.js';
import { gist, openMailStudio } from '../../support/mail-studio.js';
import { eventsIn, tokenIn } from '../../support/mailbox.js';
import { PASSWORD } from '../../support/studio.js';

const feedOf = async (person) =>
  (await fetch((await ok(person.post('/users/current/calendar-feed'))).url)).text();

test('both sides hear of a booking, a move and a cancellation, under one UID and a rising SEQUENCE', async () => {
  const { ana, post } = await openMailStudio();
  await ok(ana.patch(`/users/${ana.uuid}`, { timeZone: 'America/New_York' }));
  const uid = await ana.book(at(3));
  await ok(ana.put(`/trainings/${uid}/reschedule`, { time: at(4) }));
  await ok(ana.delete(`/trainings/${uid}`));

  const mails = await post();

  expect(gist(mails)).toEqual(
    ['ana', 'tom'].flatMap((who) => [`${who} Booked`, `${who} Moved`, `${who} Canceled`]),
  );
  const story = [
    { uid, method: 'REQUEST', sequence: 0, start: at(3), status: 'CONFIRMED' },
    { uid, method: 'REQUEST', sequence: 1, start: at(4) },
    { uid, method: 'CANCEL', sequence: 2, start: at(4), status: 'CANCELLED' },
  ];
  expect(mails.flatMap(({ events }) => events)).toMatchObject([...story, ...story]);
  expect(mails.map(({ invitations }) => invitations)).toMatchObject(
    [...story, ...story].map((event) => [{ ...event, announced: event.method }]),
  );
  expect(mails[0].text).toContain('Wednesday 3 March 2027 at 05:00 (America/New York)');
  expect(mails[0].text).toContain('It has changed again since.');
  expect(mails[3].text).toContain('Wednesday 3 March 2027 at 10:00 (UTC)');
  expect(mails[2].text).toContain('1 credit went back to your balance.');
});

test('a late cancellation says what became of the credit, and a proposal goes to the other side', async () => {
  const { ana, trainer, post } = await openMailStudio();
  const [first, second] = [await ana.book(at(1, '12:00')), await ana.book(at(1, '14:00'))];
  await post();

  await ok(ana.put(`/trainings/${first}/request-reschedule`, { time: at(4) }));
  expect(gist(await post())).toEqual(['tom Move proposed']);
  await ok(trainer.put(`/trainings/${first}/reject-reschedule`));
  expect(gist(await post())).toEqual(['ana Not moved']);

  await ok(ana.delete(`/trainings/${first}`));
  await ok(trainer.delete(`/trainings/${second}`));
  const [own, studios] = await post();
  expect(own.text).toContain('no credit is refunded');
  expect(studios.text).toContain('1 credit went back to your balance, plus a bonus of 1 credit');
});

test('a series is one mail for each side', async () => {
  const { ana, post } = await openMailStudio();
  const { uuid, trainingUuids } = await ok(ana.post('/series', { time: at(3), weeks: 4 }));
  const booked = await post();
  await ok(ana.delete(`/series/${uuid}`));
  const canceled = await post();

  expect(gist([...booked, ...canceled])).toEqual([
    'ana Booked',
    'tom Booked',
    'ana Canceled',
    'tom Canceled',
  ]);
  expect(booked[0].events).toMatchObject(trainingUuids.map((uid) => ({ uid, method: 'REQUEST' })));
  expect(canceled[0].events).toMatchObject(trainingUuids.map((uid) => ({ uid, method: 'CANCEL' })));
  expect(canceled[0].text).toContain('4 credits went back to your balance.');
});

test('a class tells its waitlist, tells its trainer once, and names no classmate', async () => {
  const { studio, clock, ana, trainer, post } = await openMailStudio();
  const add = (name) => studio.addAttendee({ displayName: `${name} Mate`, email: `${name}@example.com` });
  const [bo, cy, di] = [await add('bo'), await add('cy'), await add('di')];
  const group = await scheduleClass(trainer, { capacity: 2 });
  const [seat, bosSeat] = [await group.seat(ana), await group.seat(bo)];
  for (const person of [cy, di]) await ok(group.wait(person));
  const all = await post();
  const news = async () => gist(all.slice(all.length, all.push(...(await post()))));

  await ok(trainer.patch(group.path, { name: 'Swings' }));
  expect(eventsIn(await feedOf(trainer))).toMatchObject([
    { uid: group.uuid, sequence: 1, summary: 'Swings' },
  ]);
  const feed = await feedOf(ana);
  expect(eventsIn(feed)).toMatchObject([{ uid: seat, sequence: 1, summary: 'Swings with Tom Trainer' }]);

  await ok(bo.delete(`/trainings/${bosSeat}`));
  expect((await news()).sort()).toEqual(['bo Canceled', 'cy Booked', 'tom Seat booked', 'tom Seat canceled']);
  clock.set(at(4, '12:00'));
  expect(await news()).toEqual(['ana Reminder', 'cy Reminder']);
  await ok(trainer.patch(group.path, { capacity: 3 }));
  expect(await news()).toEqual(['di A seat is free']);
  await ok(trainer.delete(group.path));
  expect(await news()).toEqual(['ana Canceled', 'cy Canceled', 'di Canceled', 'tom Canceled']);

  expect(all.at(-1).events).toMatchObject([{ uid: group.uuid, method: 'CANCEL' }]);
  expect(JSON.stringify([feed, all.filter(({ to }) => to === 'ana@example.com')])).not.toMatch(
    /Mate|bo@|cy@/,
  );
});

test('markup and line breaks in a name or a note stay text', async () => {
  const { ana, admin, trainer, post } = await openMailStudio();
  const name = '<b>Ana</b>";ROLE=CHAIR:x, eve@example.com Bcc: eve@example.com';
  const notes = 'Knee\r\nEND:VEVENT\rATTENDEE:mailto:eve@example.com\n<img src=x>; \\n';
  await ok(ana.patch(`/users/${ana.uuid}`, { displayName: name }));
  await ok(admin.patch('/studio', { name: '<i>Gym</i>, "A";B' }));
  await ana.book(at(3), { notes });

  const mails = await post();

  expect(mails.map(({ to }) => to)).toEqual(['ana@example.com', 'tom@example.com']);
  for (const { html, headers, events } of mails) {
    expect(html).not.toMatch(/<(b|i|img)\b/);
    expect(html).toContain('img src=x');
    expect(headers.has('bcc')).toBe(false);
    expect(headers.get('to').value).toHaveLength(1);
    expect(events).toHaveLength(1);
    expect(events[0].properties.filter((property) => property === 'attendee')).toHaveLength(1);
  }
  const [shown, ...others] = eventsIn(await feedOf(trainer));
  expect(others).toEqual([]);
  expect(shown.description).toContain(notes.replace(/\r\n?/g, '\n'));
  expect(shown.properties).not.toContain('attendee');
});

test('an admin learns at once whether a test mail went out', async () => {
  const { admin, mailbox } = await openMailStudio();
  await ok(admin.post('/test-mail'));
  expect(gist(mailbox.take())).toEqual(['admin A test from My studio']);

  await mailbox.close();
  expect((await admin.post('/test-mail')).body).toMatchObject({
    slug: 'mail-not-sent',
    message: expect.stringContaining('could not be reached (ECONNREFUSED)'),
  });
});

test('password resets are limited alike for known and unknown addresses', async () => {
  const { visitor } = await openMailStudio({ env: { SPOTTER_RATE_LIMIT: 'on' } });
  for (const email of ['ana@example.com', 'nobody@example.com']) {
    const answers = [];
    while (answers.length < 6) answers.push(await outcome(visitor.post('/auth/password-reset', { email })));
    expect(answers).toEqual([...Array(5).fill('204'), '429 rate-limited']);
  }
});

test('someone who has lost their confirmation mail asks for another, three times an hour at most', async () => {
  const { visitor, post } = await openMailStudio({ env: { SPOTTER_RATE_LIMIT: 'on' } });
  const form = { email: 'ida@example.com', displayName: 'Ida', password: PASSWORD };
  const ida = new Client(visitor.url, (await ok(visitor.post('/auth/sign-up', form))).token);
  const ask = () => outcome(ida.post('/users/current/confirmation-mail'));
  await post();

  expect(await ask()).toBe('204');
  const mails = await post();
  expect(gist(mails)).toEqual(['ida Confirm your address for My studio']);
  await ok(visitor.post('/auth/confirm-address', { token: tokenIn(mails[0]) }));

  expect([await ask(), await ask(), await ask()]).toEqual(['204', '204', '429 rate-limited']);
  expect(await post()).toEqual([]);
});

test('whoever is passed over on a waitlist is told why, and whether the seat is still free', async () => {
  const { studio, trainer, ana, post } = await openMailStudio();
  const ben = await studio.addAttendee({ email: 'ben@example.com', credits: 0 });
  const cy = await studio.addAttendee({ email: 'cy@example.com' });
  const groupClass = await scheduleClass(trainer, { capacity: 1 });
  const seat = await groupClass.seat(ana);
  for (const person of [ben, cy]) await ok(groupClass.wait(person));
  const toBen = async () => (await post()).filter(({ to }) => to === 'ben@example.com');
  await post();

  await ok(ana.delete(`/trainings/${seat}`));
  const missed = await toBen();
  await ok(cy.delete(`/trainings/${(await cy.read(groupClass.path)).seatUuid}`));
  const free = await toBen();

  expect(gist([...missed, ...free])).toEqual(['ben You missed a seat', 'ben A seat is free']);
  expect(missed[0].text).toContain('you keep your place');
  expect(free[0].text).toContain('it takes 1 credit, and you do not have enough');
  const download = JSON.stringify(await ben.read(`/users/${ben.uuid}/data`));
  expect(download).toContain('was passed over');
  for (const classmate of [ana, cy]) expect(download).not.toContain(classmate.uuid);
});

test("the warning of an expiry names the last day on the studio's calendar, or else the moment", async () => {
  const { studio, admin, ana, post } = await openMailStudio();
  await ok(admin.patch('/studio', { timeZone: 'Europe/Berlin' }));
  await ok(ana.patch(`/users/${ana.uuid}`, { timeZone: 'Asia/Tokyo' }));
  await studio.grant(ana, 2, { expiresOn: '2027-03-05' });
  await studio.grant(ana, 4, { expiresOn: '2027-03-05' });
  await studio.grant(ana, 1, { expiresAt: at(6, '10:00') });

  const [{ text }] = await post();

  expect(text).toContain('6 credits are valid through Friday 5 March 2027.');
  expect(text).toContain('1 credit is valid until Saturday 6 March 2027 at 19:00 (Asia/Tokyo).');
  expect(JSON.stringify(await admin.read('/audit-log'))).toContain('valid through Fri 5 Mar 2027.');
});
