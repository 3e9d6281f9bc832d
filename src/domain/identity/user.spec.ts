import { verdict } from '../../../test/support/domain.js';
import { DAY } from '../time/durations.js';
import { AdminRoster } from './admin-roster.js';
import { usableLink } from './link.js';
import { validPassword } from './password.js';
import { isSessionValid } from './session.js';
import { User } from './user.js';

const NOW = Date.parse('2027-03-01T08:00:00Z');
const ANA = {
  uuid: 'ana',
  email: 'ana@example.com',
  displayName: 'Ana',
  roles: ['attendee'],
  passwordHash: 'old',
};
const add = (details = {}) => User.add({ ...ANA, ...details }, NOW);

describe('a new person', () => {
  it.each([
    [{ email: '  Ana@Example.COM ' }, { email: 'ana@example.com' }],
    [{ email: "o'neil+gym@mail.example.com" }, { email: "o'neil+gym@mail.example.com" }],
    [{ email: 'zoe\u0308@example.com' }, { email: 'zo\u00eb@example.com' }],
    [{ displayName: ' Ana 💪 ' }, { displayName: 'Ana 💪' }],
    [{ phone: '  ' }, { phone: undefined }],
    [{ roles: ['admin', 'trainer', 'admin'] }, { roles: ['trainer', 'admin'] }],
  ])('given as %j is kept as %j', (given, kept) => {
    expect(add(given).state).toMatchObject(kept);
  });

  it.each([
    ['an address with no domain', 'invalid email', { email: 'ana' }],
    ['two addresses', 'invalid email', { email: 'ana@example.com,ben@example.com' }],
    ['a line break in the address', 'invalid email', { email: 'ana\nben@example.com' }],
    ['a blank name', 'invalid displayName', { displayName: '  ' }],
    ['a name of two lines', 'invalid displayName', { displayName: 'Ana\nSilva' }],
    ['a name of 200 emoji', 'ok', { displayName: '💪'.repeat(200) }],
    ['a name of 201 letters', 'invalid displayName', { displayName: 'a'.repeat(201) }],
    ['no role', 'invalid roles', { roles: [] }],
    ['an unknown role', 'invalid roles', { roles: ['attendee', 'owner'] }],
    ['a phone number of 51 digits', 'invalid phone', { phone: '5'.repeat(51) }],
  ])('with %s: %s', (_, expected, details) => {
    expect(verdict(() => add(details))).toBe(expected);
  });

  it.each([
    [{ roles: ['trainer'] }, 'email-not-confirmed', ['attendee']],
    [{ roles: ['admin'] }, 'email-not-confirmed', ['attendee']],
    [{ roles: ['trainer'], emailConfirmed: true }, 'ok', ['trainer']],
  ])('who signed up, changed with %j: %s', (changes, expected, roles) => {
    const user = User.signUp({ ...ANA, roles: ['admin'] }, NOW);
    expect(verdict(() => user.changeAccess(changes))).toBe(expected);
    expect(user.roles).toEqual(roles);
  });
});

it.each([
  [7, 'invalid password'],
  [8, 'ok'],
  [256, 'ok'],
  [257, 'invalid password'],
])('a password of %i emoji: %s', (length, expected) => {
  expect(verdict(() => validPassword('password', '💪'.repeat(length)))).toBe(expected);
});

describe('a profile', () => {
  it('changes only the fields given, and its event names no value', () => {
    const user = add({ phone: '555 0100' });
    user.changeProfile({ displayName: 'Ana', phone: null, timeZone: 'Asia/Tokyo' });
    expect(user.state).toMatchObject({ displayName: 'Ana', phone: undefined, timeZone: 'Asia/Tokyo' });
    expect(user.events.slice(1)).toEqual([
      { type: 'user.profile-changed', userUuid: 'ana', data: { fields: ['phone', 'timeZone'] } },
    ]);
  });

  it('loses its zone when that is cleared, but cannot lose its name', () => {
    const user = add();
    user.changeProfile({ timeZone: 'Asia/Tokyo' });
    user.changeProfile({ timeZone: null });
    expect(user.state.timeZone).toBeUndefined();
    expect(verdict(() => user.changeProfile({ displayName: '' }))).toBe('invalid displayName');
  });

  it('stays whole when one field is refused', () => {
    const user = add();
    expect(verdict(() => user.changeProfile({ displayName: 'Anna', timeZone: 'Nowhere' }))).toBe(
      'invalid timeZone',
    );
    expect(user.state.displayName).toBe('Ana');
  });
});

describe('sessions and links', () => {
  it.each([
    ['a new name', true, 'ok', (user) => user.changeProfile({ displayName: 'Anna' })],
    ['a new address', true, 'invalid-link', (user) => user.changeAccess({ email: 'anna@example.com' })],
    ['a new password', false, 'invalid-link', (user) => user.setPassword('new')],
    ['deactivation', false, 'invalid-link', (user) => user.changeAccess({ active: false })],
    [
      'deactivation and reactivation',
      false,
      'invalid-link',
      (user) => [false, true].forEach((active) => user.changeAccess({ active })),
    ],
  ])('after %s, a session holds: %s; a link: %s', (_, sessionHolds, linkVerdict, change) => {
    const user = add();
    const [session, link] = [user.signIn('session', NOW), user.invite('link', NOW)];
    change(user);
    expect(isSessionValid(session, user.state, NOW)).toBe(sessionHolds);
    expect(verdict(() => user.setPasswordThrough(link, 'newer'))).toBe(linkVerdict);
  });

  it('a session lasts 90 days', () => {
    const user = add();
    const holdsAt = (now) => isSessionValid(user.signIn('session', NOW), user.state, now);
    expect([holdsAt(NOW + 90 * DAY - 1), holdsAt(NOW + 90 * DAY)]).toEqual([true, false]);
  });

  it.each([
    ['invitation', 7 * DAY - 1, 'ok'],
    ['invitation', 7 * DAY, 'invalid-link'],
    ['set-up', 0, 'invalid-link'],
  ])('an invitation used for %s after %i ms: %s', (purpose, delay, expected) => {
    expect(verdict(() => usableLink(add().invite('link', NOW), [purpose], NOW + delay))).toBe(expected);
  });
});

it.each([
  [['ana'], { roles: ['trainer'] }, 'last-admin', ['ana']],
  [['ana'], { active: false }, 'last-admin', ['ana']],
  [['ana'], { roles: ['trainer', 'admin'] }, 'ok', ['ana']],
  [['ana', 'ben'], { active: false }, 'ok', ['ben']],
])('with the admins %j, changing Ana with %j: %s', (admins, changes, expected, left) => {
  const [roster, user] = [new AdminRoster(admins), add({ roles: ['admin'] })];
  user.changeAccess(changes);
  expect(verdict(() => roster.follow(user))).toBe(expected);
  expect(roster.uuids).toEqual(left);
});
