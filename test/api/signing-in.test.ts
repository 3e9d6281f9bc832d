import { scan } from '../../src/adapters/store/reading.js';
import { TABLES } from '../../src/adapters/store/schema/tables.js';
import { IssueSetUpLink } from '../../src/app/back-office/set-up/issue-set-up-link.command.js';
import { DAY } from '../../src/domain/time/durations.js';
import { Client, ok, outcome } from '../support/client.js';
import { at } from '../support/clock.js';
import { openStudio, PASSWORD, TestStudio } from '../support/studio.js';

const BEN = { email: 'ben@example.com', displayName: 'Ben', password: PASSWORD };
const NEW_PASSWORD = 'another passphrase';
const tokenIn = (link) => link.split('#token=')[1];
const standing = (caller) => outcome(caller.get('/users/current'));
const signIn = (visitor, email, password) => outcome(visitor.post('/auth/sign-in', { email, password }));
const useLink = (visitor, link, password = NEW_PASSWORD) =>
  outcome(visitor.post('/auth/set-password', { token: tokenIn(link), password }));
const invite = async (admin, person) => (await ok(admin.post(`/users/${person.uuid}/invitation`))).inviteUrl;

test('a set-up link makes one admin within a day, and sign-up is closed until then', async () => {
  const { server, clock, visitor } = await TestStudio.empty();
  const issue = () => server.commands.execute(new IssueSetUpLink());
  const setUp = (link, details = {}) =>
    visitor.post('/auth/set-up', { ...BEN, token: tokenIn(link), ...details });
  const expired = await issue();
  clock.advance(DAY);
  const [link, spare] = [await issue(), await issue()];

  expect(await visitor.read('/auth/options')).toMatchObject({ needsSetUp: true, signUpOpen: false });
  expect(await outcome(visitor.post('/auth/sign-up', BEN))).toBe('403 sign-up-closed');
  expect(await outcome(setUp(expired))).toBe('400 invalid-link');
  expect(await useLink(visitor, link)).toBe('400 invalid-link');
  expect((await setUp(link, { studioName: ' ' })).body.details).toEqual({ field: 'studioName' });

  const { token } = await ok(setUp(link, { studioName: 'Northside' }));

  expect(await new Client(visitor.url, token).read('/users/current')).toMatchObject({ roles: ['admin'] });
  expect(await visitor.read('/auth/options')).toMatchObject({ studioName: 'Northside', signUpOpen: true });
  expect(await outcome(setUp(link, { email: 'eve@example.com' }))).toBe('400 invalid-link');
  expect(await outcome(setUp(spare, { email: 'eve@example.com' }))).toBe('400 invalid-link');
  expect(await issue()).toBeUndefined();
  const { events } = await new Client(visitor.url, token).read('/audit-log');
  expect(events.map(({ text }) => text)).toContain(`${BEN.displayName} joined as admin.`);
});

test('someone who signs up books as usual, but gets no staff role until their address is confirmed', async () => {
  const { studio, admin, visitor } = await openStudio();
  const { uuid, token } = await ok(visitor.post('/auth/sign-up', BEN));
  const ben = new Client(visitor.url, token, uuid);
  const roles = ['attendee', 'trainer'];

  expect(await ben.read('/users/current')).toMatchObject({
    roles: ['attendee'],
    balance: 0,
    emailConfirmed: false,
  });
  await studio.grant(ben, 1);
  await ben.book(at(3));
  expect(await outcome(admin.patch(`/users/${uuid}`, { roles }))).toBe('409 email-not-confirmed');
  expect(await outcome(admin.patch(`/users/${uuid}`, { roles, emailConfirmed: true }))).toBe('204');

  await ok(admin.patch('/studio', { selfSignUp: false }));
  expect(await outcome(visitor.post('/auth/sign-up', { ...BEN, email: 'eve@example.com' }))).toBe(
    '403 sign-up-closed',
  );
});

test('an invited person has no password until they use their link, which works once', async () => {
  const { admin, visitor } = await openStudio({ env: { SPOTTER_PUBLIC_URL: 'https://book.example.com' } });
  const person = { ...BEN, password: undefined, roles: ['attendee'] };
  const { inviteUrl } = await ok(admin.post('/users', person, { 'x-forwarded-host': 'elsewhere.example' }));

  expect(inviteUrl).toMatch(/^https:\/\/book\.example\.com\//);
  expect(await signIn(visitor, BEN.email, '')).toBe('401 invalid-credentials');
  expect(await outcome(visitor.post('/auth/sign-up', BEN))).toBe('409 email-taken');
  expect(await useLink(visitor, inviteUrl, 'short')).toBe('400 invalid-request');
  expect(await useLink(visitor, inviteUrl)).toBe('200');
  expect(await useLink(visitor, inviteUrl)).toBe('400 invalid-link');
  expect(await signIn(visitor, BEN.email, NEW_PASSWORD)).toBe('200');
});

test("using a link ends the person's sessions and other links", async () => {
  const { admin, visitor, ana } = await openStudio();
  const [used, other] = [await invite(admin, ana), await invite(admin, ana)];
  expect(await standing(ana)).toBe('200');

  await useLink(visitor, used);

  expect(await standing(ana)).toBe('401 unauthenticated');
  expect(await useLink(visitor, other)).toBe('400 invalid-link');
  expect(await signIn(visitor, 'ana@example.com', PASSWORD)).toBe('401 invalid-credentials');
});

test('a link ends after a week, with a change of address, and with deactivation', async () => {
  const { clock, admin, visitor, ana } = await openStudio();

  for (const end of [
    () => clock.advance(7 * DAY),
    () => ok(admin.patch(`/users/${ana.uuid}`, { email: 'silva@example.com' })),
    () => ok(admin.patch(`/users/${ana.uuid}`, { active: false })),
  ]) {
    const link = await invite(admin, ana);
    await end();
    expect(await useLink(visitor, link)).toBe('400 invalid-link');
  }
});

test('a new password needs the old one, and ends every other session at once', async () => {
  const { studio, visitor, ana } = await openStudio();
  const phone = await studio.signIn('ana@example.com');
  const changeFrom = (currentPassword) =>
    ana.post('/auth/change-password', { currentPassword, newPassword: NEW_PASSWORD });
  expect(await outcome(changeFrom('a wrong guess'))).toBe('400 wrong-password');
  expect(await standing(phone)).toBe('200');

  const { token } = await ok(changeFrom(PASSWORD));

  expect(await standing(phone)).toBe('401 unauthenticated');
  expect(await standing(new Client(visitor.url, token))).toBe('200');
  expect(await signIn(visitor, 'ana@example.com', PASSWORD)).toBe('401 invalid-credentials');
  expect(await signIn(visitor, 'ana@example.com', NEW_PASSWORD)).toBe('200');
});

test('a session ends when it is signed out, or after 90 days', async () => {
  const { studio, clock, ana } = await openStudio();
  const phone = await studio.signIn('ana@example.com');

  await ok(ana.post('/auth/sign-out'));
  expect([await standing(ana), await standing(phone)]).toEqual(['401 unauthenticated', '200']);

  clock.advance(90 * DAY - 1);
  expect(await standing(phone)).toBe('200');
  clock.advance(1);
  expect(await standing(phone)).toBe('401 unauthenticated');
});

test('deactivation ends sessions for good, and a refused sign-in does not say why', async () => {
  const { admin, visitor, ana } = await openStudio();
  const refusal = async (email, password) => (await visitor.post('/auth/sign-in', { email, password })).body;
  const wrongPassword = await refusal('ana@example.com', 'a wrong guess');
  expect(await standing(ana)).toBe('200');

  await ok(admin.patch(`/users/${ana.uuid}`, { active: false }));

  expect(await standing(ana)).toBe('401 unauthenticated');
  expect(wrongPassword.slug).toBe('invalid-credentials');
  for (const email of ['ana@example.com', 'nobody@example.com', '', 'a/b\0', 'a'.repeat(5000)]) {
    expect(await refusal(email, PASSWORD)).toEqual(wrongPassword);
  }

  await ok(admin.patch(`/users/${ana.uuid}`, { active: true }));
  expect(await standing(ana)).toBe('401 unauthenticated');
  expect(await signIn(visitor, 'ana@example.com', PASSWORD)).toBe('200');
});

test('the store holds no password and no token, only their hashes', async () => {
  const { studio, admin, ana } = await openStudio({ fullStrength: true });
  const link = await invite(admin, ana);

  let stored = '';
  for (const table of TABLES)
    for await (const row of scan(studio.store, table.byKey)) stored += JSON.stringify(row);

  expect(stored).toContain('$argon2id$v=19$m=19456,t=2,p=1$');
  for (const secret of [PASSWORD, ana.token, tokenIn(link)]) expect(stored).not.toContain(secret);
});
