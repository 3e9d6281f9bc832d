import { actorOf } from '../../src/domain/identity/api-key.js';
import { MINUTE } from '../../src/domain/time/durations.js';
import { RateLimiter } from '../../src/ports/rate-limiter.js';
import { keyFrom } from '../support/api-keys.js';
import { Client, ok, outcome } from '../support/client.js';
import { at, START, TestClock } from '../support/clock.js';
import { refusalOf } from '../support/domain.js';
import { english } from '../support/english.js';
import { everyRow, serveStore } from '../support/stored-studio.js';
import { openStudio, PASSWORD } from '../support/studio.js';

const tokenIn = ({ inviteUrl }) => inviteUrl.split('#token=')[1];
const newcomer = (name, details?) => ({
  email: `${name}@example.com`,
  displayName: name,
  roles: ['attendee'],
  ...details,
});

test('a key is shown once, and named in what it causes even after it is revoked', async () => {
  const { studio, admin, ana } = await openStudio({ env: { SPOTTER_LOG_LEVEL: 'debug' } });
  const key = await keyFrom(admin);
  await ok(key.post(`/users/${ana.uuid}/credits`, { amount: 3 }));
  await key.book(at(3), { userUuid: ana.uuid });

  expect(await admin.read('/api-keys')).toEqual({
    apiKeys: [{ uuid: key.uuid, name: 'Billing', readOnly: false, createdAt: new Date(START).toISOString() }],
  });
  await ok(admin.delete(`/api-keys/${key.uuid}`));

  expect(await outcome(key.get('/studio'))).toBe('401 unauthenticated');
  expect(await outcome(admin.delete(`/api-keys/${key.uuid}`))).toBe('404 api-key-not-found');
  expect(await admin.read('/api-keys')).toEqual({ apiKeys: [] });
  expect((await ana.read(`/users/${ana.uuid}/ledger`)).entries).toMatchObject([
    { reason: 'booked', by: 'Billing', byUuid: key.uuid },
    { reason: 'granted', by: 'Billing', byUuid: key.uuid },
    { by: 'Ada Admin' },
  ]);
  expect((await studio.events()).filter(({ actorKind }) => actorKind === 'api-key')).toMatchObject([
    { type: 'credits.granted', actorUuid: key.uuid },
    { type: 'training.scheduled', actorUuid: key.uuid },
  ]);
  expect(JSON.stringify([await everyRow(studio.store), studio.logLines])).not.toContain(key.token.slice(-40));
  expect(await outcome(admin.post('/api-keys', { name: ' ' }))).toBe('400 invalid-request');
});

test('another replica refuses a revoked key within 5 seconds', async () => {
  const { studio, admin, clock } = await openStudio();
  const key = (await keyFrom(admin)).at((await serveStore(studio.store, clock)).localUrl);
  await key.read('/studio');

  await ok(admin.delete(`/api-keys/${key.uuid}`));
  clock.advance(5000);

  expect(await outcome(key.get('/studio'))).toBe('401 unauthenticated');
});

test('a key manages attendees, but no staff', async () => {
  const { studio, admin, trainer, ana } = await openStudio();
  const key = await keyFrom(admin);
  const before = await studio.events();

  const attempts = [
    key.post('/users', newcomer('eve', { roles: ['admin'], password: PASSWORD })),
    key.post('/users', newcomer('eva', { roles: ['attendee', 'trainer'] })),
    key.patch(`/users/${ana.uuid}`, { roles: ['attendee', 'admin'] }),
    ...[admin, trainer].flatMap(({ uuid }) => [
      key.post(`/users/${uuid}/invitation`),
      key.patch(`/users/${uuid}`, { email: 'eve@example.com' }),
      key.patch(`/users/${uuid}`, { active: false }),
      key.patch(`/users/${uuid}`, { roles: ['attendee'] }),
      key.patch(`/users/${uuid}`, { displayName: 'Eve' }),
    ]),
  ];

  expect(await Promise.all(attempts.map(outcome))).toEqual(attempts.map(() => '403 forbidden'));
  expect(await studio.events()).toEqual(before);
  expect(await outcome(key.patch(`/users/${ana.uuid}`, { active: false }))).toBe('204');
});

test("a key's import leaves staff alone, and takes in everyone else", async () => {
  const { admin, trainer } = await openStudio();
  const key = await keyFrom(admin);
  const file = 'email,name,phone\ntom@example.com,Eve,555 0100\nbea@example.com,Bea,\n';
  const before = await trainer.read('/users/current');

  const report = await ok(key.post('/imports/members', file, { 'content-type': 'text/csv' }));

  expect(report).toMatchObject({ created: 1, updated: 0, unchanged: 1 });
  expect(JSON.stringify(report.skipped)).toContain('never changes staff');
  expect(await trainer.read('/users/current')).toEqual(before);
});

test('promotion ends every way in that a key may know', async () => {
  const { studio, admin, visitor, ana } = await openStudio();
  const key = await keyFrom(admin);
  const promote = ({ uuid }) => ok(admin.patch(`/users/${uuid}`, { roles: ['admin'] }));
  const useLink = (link) => visitor.post('/auth/set-password', { token: tokenIn(link), password: PASSWORD });
  const signIn = (name) =>
    outcome(visitor.post('/auth/sign-in', { email: `${name}@example.com`, password: PASSWORD }));
  await ok(key.post('/users', newcomer('bea', { password: PASSWORD })));
  const bea = await studio.signIn('bea@example.com');
  const cal = await ok(key.post('/users', newcomer('cal')));
  const { token } = await ok(useLink(await ok(key.post(`/users/${ana.uuid}/invitation`))));
  const dan = await studio.addAttendee({ email: 'dan@example.com' });
  await ok(key.patch(`/users/${dan.uuid}`, { phone: '555 0100' }));

  for (const person of [bea, cal, ana, dan]) await promote(person);

  expect(await outcome(bea.get('/studio'))).toBe('401 unauthenticated');
  expect(await signIn('bea')).toBe('401 invalid-credentials');
  expect(await outcome(useLink(cal))).toBe('400 invalid-link');
  expect(await outcome(new Client(admin.url, token).get('/studio'))).toBe('401 unauthenticated');
  expect(await signIn('ana')).toBe('401 invalid-credentials');
  expect(await outcome(dan.get('/api-keys'))).toBe('200');

  await ok(useLink(await ok(admin.post(`/users/${bea.uuid}/invitation`))));
  await ok(admin.patch(`/users/${bea.uuid}`, { roles: ['admin', 'trainer'] }));
  expect(await signIn('bea')).toBe('200');
});

test('an address that a key set makes nobody staff until an admin vouches for it', async () => {
  const { admin, ana } = await openStudio();
  const key = await keyFrom(admin);
  const path = `/users/${ana.uuid}`;
  await ok(key.patch(path, { email: 'eve@example.com' }));
  await ok(key.patch(path, { emailConfirmed: true }));

  expect(await outcome(admin.patch(path, { roles: ['admin'] }))).toBe('409 email-not-confirmed');
  expect(await outcome(admin.patch(path, { roles: ['admin'], emailConfirmed: true }))).toBe('204');
  expect(await outcome(ana.get('/studio'))).toBe('401 unauthenticated');
});

test('each key has 6,000 requests a minute', () => {
  const clock = new TestClock();
  const limiter = new RateLimiter(clock, true);
  const request = (uuid) => () => limiter.countRequest(actorOf({ uuid, readOnly: false }), '127.0.0.1');

  for (let count = 0; count < 6000; count++) request('one')();

  expect(english(refusalOf(request('one')).reason)).toContain('6000 requests a minute');
  expect(request('another')).not.toThrow();
  clock.advance(MINUTE);
  expect(request('one')).not.toThrow();
});
