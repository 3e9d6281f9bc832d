import { uuidsOf } from '../support/answers.js';
import { ok, outcome } from '../support/client.js';
import { at } from '../support/clock.js';
import { openStudio, PASSWORD } from '../support/studio.js';

const change = (caller, person, changes) => outcome(caller.patch(`/users/${person.uuid}`, changes));
const names = async (caller, query = '') =>
  (await caller.read(`/users?${query}`)).users.map(({ displayName }) => displayName);

test('an address is one person, whatever its case or the spaces around it', async () => {
  const { studio, admin, visitor, trainer, ana } = await openStudio();
  const again = { email: ' Ana@Example.com ', displayName: 'Another Ana', password: PASSWORD };

  expect(await (await studio.signIn(again.email)).read('/users/current')).toMatchObject({
    uuid: ana.uuid,
    email: 'ana@example.com',
    balance: 5,
  });
  expect(await names(admin, 'search=Ana@Example.com')).toEqual(['Ana Attendee']);
  expect((await visitor.post('/auth/sign-up', again)).body).toMatchObject({
    slug: 'email-taken',
    message: expect.stringContaining('reset your password'),
  });
  expect(await outcome(admin.post('/users', { ...again, roles: ['trainer'] }))).toBe('409 email-taken');
  expect(await change(admin, trainer, { email: again.email })).toBe('409 email-taken');
});

test('a changed address signs in, and the old one is free again', async () => {
  const { studio, admin, ana } = await openStudio();

  await change(admin, ana, { email: 'Ana.Silva@example.com' });

  expect((await studio.signIn('ana.silva@example.com')).uuid).toBe(ana.uuid);
  expect((await studio.addPerson(['attendee'], { email: 'ana@example.com' })).uuid).not.toBe(ana.uuid);
});

test('people edit their own name, phone and zone, and nothing else', async () => {
  const { trainer, ana } = await openStudio();
  const uuid = await ana.book(at(3));

  await change(ana, ana, { displayName: ' Ana Silva ', phone: '555 0100', timeZone: 'Europe/Lisbon' });
  await change(ana, ana, { phone: null });

  for (const changes of [
    { roles: ['admin'] },
    { active: false },
    { email: 'new@example.com' },
    { emailConfirmed: true },
  ]) {
    expect(await change(ana, ana, { displayName: 'Changed', ...changes })).toBe('403 forbidden');
  }
  expect(await ana.read('/users/current')).toEqual({
    uuid: ana.uuid,
    email: 'ana@example.com',
    displayName: 'Ana Silva',
    timeZone: 'Europe/Lisbon',
    role: 'attendee',
    roles: ['attendee'],
    balance: 4,
    active: true,
    emailConfirmed: true,
  });
  expect((await trainer.read(`/trainings/${uuid}`)).user).toBe('Ana Silva');
});

test('a trainer sees the attendees, and an admin everyone', async () => {
  const { admin, trainer } = await openStudio();

  expect(await names(admin)).toEqual(['Ada Admin', 'Ana Attendee', 'Tom Trainer']);
  expect(await names(admin, 'role=trainer')).toEqual(['Tom Trainer']);
  expect(await names(trainer)).toEqual(['Ana Attendee']);
  expect(await names(trainer, 'search=a')).toEqual(['Ana Attendee']);
  expect(await names(trainer, 'role=admin')).toEqual([]);
  expect(await outcome(trainer.get(`/users/${admin.uuid}`))).toBe('404 user-not-found');
});

test('a search is plain text that matches the start of a word of a name, or of an address, in any case', async () => {
  const { admin } = await openStudio();
  for (const [number, displayName] of ['Émile', '100% Bo', "O'Neil"].entries()) {
    await ok(admin.post('/users', { email: `x${number}@example.com`, displayName, roles: ['attendee'] }));
  }
  const found = (search) => names(admin, new URLSearchParams({ search }).toString());

  expect(await found('éMI')).toEqual(['Émile']);
  expect(await found('X1@')).toEqual(['100% Bo']);
  expect(await found('100%')).toEqual(['100% Bo']);
  expect(await found("o'n")).toEqual(["O'Neil"]);
  for (const search of ['%', '_', 'mile', '\\', '\0', 'a'.repeat(3000)])
    expect(await found(search)).toEqual([]);
});

test('a change of roles takes effect at once, and the first of trainer, admin and attendee is the role', async () => {
  const { admin, ana } = await openStudio();
  const role = async () => (await ana.read('/users/current')).role;

  await change(admin, ana, { roles: ['attendee', 'admin'] });
  expect([await role(), await outcome(ana.get('/users'))]).toEqual(['admin', '200']);
  await change(admin, ana, { roles: ['admin', 'trainer'] });
  expect(await role()).toBe('trainer');
  await change(admin, ana, { roles: ['attendee'] });
  expect(await outcome(ana.get('/users'))).toBe('403 forbidden');
});

test('upcoming trainings keep both people active and in their roles, and history stays afterwards', async () => {
  const { clock, admin, trainer, ana } = await openStudio();
  const past = await ana.book(at(2));
  const upcoming = await ana.book(at(5));
  clock.set(at(3));

  for (const [person, changes] of [
    [trainer, { active: false }],
    [trainer, { roles: ['attendee'] }],
    [ana, { active: false }],
    [ana, { roles: ['trainer'] }],
  ]) {
    expect((await admin.patch(`/users/${person.uuid}`, changes)).body).toMatchObject({
      slug: 'has-upcoming-trainings',
      details: { trainings: [{ uuid: upcoming, time: at(5) }] },
    });
  }

  await ok(ana.delete(`/trainings/${upcoming}`));
  expect(await change(admin, trainer, { active: false })).toBe('204');
  expect(await ana.read(`/trainings/${past}`)).toMatchObject({ trainer: 'Tom Trainer' });
  expect(uuidsOf((await ana.read('/trainers')).trainers)).toEqual([]);
  expect(await outcome(ana.post('/trainings', { time: at(6), trainerUuid: trainer.uuid }))).toBe(
    '404 trainer-not-found',
  );
});

test('an active admin always remains', async () => {
  const { admin, trainer } = await openStudio();

  expect(await change(admin, admin, { roles: ['attendee'] })).toBe('409 last-admin');
  expect(await change(admin, admin, { active: false })).toBe('409 last-admin');
  await change(admin, trainer, { roles: ['admin'], active: false });
  expect(await change(admin, admin, { roles: ['attendee'] })).toBe('409 last-admin');

  await change(admin, trainer, { active: true });
  expect(await change(admin, admin, { roles: ['attendee'] })).toBe('204');
});

test("the studio's settings start at their defaults, and a change touches only what is sent", async () => {
  const { admin, ana } = await openStudio();

  await ok(admin.patch('/studio', { name: 'Northside' }));

  expect(await ana.read('/studio')).toEqual({
    name: 'Northside',
    timeZone: 'UTC',
    freeCancelHours: 24,
    lateCancelBonus: 1,
    bookingHorizonWeeks: 6,
    minNoticeMinutes: 0,
    reminderHours: 26,
    selfSignUp: true,
    currency: 'EUR',
    isCurrencyFixed: false,
    pricesIncludeTax: true,
    taxRate: 0,
    trainersSell: false,
  });
});

test.each([
  ['jo@bücher.example', 'jo@xn--bcher-kva.example'],
  ['jo@xn--bcher-kva.example', 'Jo@BÜCHER.example'],
])('%s is also %s', async (email, other) => {
  const { studio, admin, visitor } = await openStudio();
  const jo = await studio.addAttendee({ email });

  expect((await studio.signIn(other)).uuid).toBe(jo.uuid);
  const signUp = visitor.post('/auth/sign-up', { email: other, displayName: 'Jo', password: PASSWORD });
  expect(await outcome(signUp)).toBe('409 email-taken');
  expect((await admin.read(`/users?search=${encodeURIComponent(other)}`)).users).toMatchObject([{ email }]);
  await ok(admin.patch(`/users/${jo.uuid}`, { email: other }));
  expect((await studio.signIn(email)).uuid).toBe(jo.uuid);
});
