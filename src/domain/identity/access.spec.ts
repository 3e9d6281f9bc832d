import { admin, refusalOf, TIME as NOW, verdict } from '../../../test/support/domain.js';
import { assertNoneUpcoming, sidesClosedTo } from '../scheduling/upcoming-trainings.js';
import { HOUR } from '../time/durations.js';
import { AdminRoster } from './admin-roster.js';
import { actorOf } from './api-key.js';
import { validEmail } from './email.js';
import { holderOf, newLink, usableLink } from './link.js';
import { confirmAddressThrough, mailedLink } from './mailed-link.js';
import { isSessionValid } from './session.js';
import { touchesAccess } from './state.js';
import { User } from './user.js';

const ANA = {
  uuid: 'ana',
  email: 'ana@example.com',
  displayName: 'Ana',
  roles: ['attendee'],
  passwordHash: 'old',
};
const KEY = actorOf({ uuid: 'key', readOnly: false });
const stored = (state = {}) => User.restore({ ...User.add(ANA, NOW).state, ...state });
const typesOf = ({ events }) => events.map(({ type }) => type);

/** Which of the ways in that `user` had before `change` still work after it. */
function waysInAfter(user, change) {
  const [session, link] = [user.signIn('session', NOW), User.restore(user.state).invite('link', NOW)];
  change(link);
  return [
    user.state.passwordHash === 'old' && 'password',
    isSessionValid(session, user.state, NOW) && 'session',
    verdict(() => User.restore(user.state).claimThrough(link)) === 'ok' && 'link',
  ]
    .filter(Boolean)
    .join(' ');
}

it.each([
  ['is added', true, User.add(ANA, NOW), { type: 'user.created', data: { roles: ['attendee'] } }],
  ['is imported', true, User.import(ANA, { active: true }, NOW), { type: 'user.imported' }],
  ['signs up', false, User.signUp(ANA, NOW), { type: 'user.signed-up' }],
])('someone who %s has a confirmed address: %s', (_, emailConfirmed, user, event) => {
  expect(user.state).toMatchObject({ ...ANA, active: true, emailConfirmed, createdAt: NOW });
  expect(user.events).toEqual([{ userUuid: 'ana', ...event }]);
});

it.each([
  [{ email: ' ANA@example.com', roles: ['attendee'], active: true, emailConfirmed: true }, [], {}],
  [{ email: 'anna@example.com' }, [{ type: 'user.email-changed' }], {}],
  [{ emailConfirmed: false }, [{ type: 'user.email-unconfirmed' }], {}],
  [{ emailConfirmed: true }, [{ type: 'user.email-confirmed' }], { emailConfirmed: false }],
  [{ roles: ['admin'] }, [{ type: 'user.roles-changed', data: { roles: ['admin'] } }], {}],
  [{ active: false }, [{ type: 'user.deactivated' }], {}],
  [{ active: true }, [{ type: 'user.reactivated' }], { active: false }],
])('changing access with %j records %j', (changes, events, state) => {
  const user = stored(state);
  const before = user.state;
  user.changeAccess(changes);
  expect(touchesAccess(changes)).toBe(true);
  expect(user.state).toMatchObject(events.length > 0 ? changes : before);
  expect(user.events).toEqual(events.map((event) => ({ userUuid: 'ana', ...event })));
});

it('a change of name touches no access', () => {
  expect(touchesAccess({ displayName: 'Anna' })).toBe(false);
});

it.each([
  [{}, 'ok', ['trainer']],
  [{ roles: ['trainer'] }, 'not-an-attendee', ['attendee']],
  [{ active: false }, 'user-inactive', ['attendee', 'trainer']],
])('booking someone with %j: %s; closed to them are %j', (state, expected, sides) => {
  expect(verdict(() => stored(state).assertCanAttend())).toBe(expected);
  expect(sidesClosedTo(stored(state))).toEqual(sides);
});

it('upcoming trainings keep someone in their role, and the first 500 are named', () => {
  const refusal = refusalOf(() => assertNoneUpcoming(Array(501).fill({ uuid: 'training', time: NOW })));
  expect([refusal.slug, refusal.details.trainings.length]).toEqual(['has-upcoming-trainings', 500]);
  expect(verdict(() => assertNoneUpcoming([]))).toBe('ok');
});

it.each([
  ['old', 'ok', 'new', ['user.password-set']],
  ['older', 'wrong-password', 'old', []],
])('replacing the password that was checked as %j: %s', (checked, expected, passwordHash, types) => {
  const user = stored();
  expect(verdict(() => user.replacePassword(checked, 'new'))).toBe(expected);
  expect([user.state.passwordHash, typesOf(user)]).toEqual([passwordHash, types]);
});

it.each([
  ['her confirmed address', 'password session', true, (user) => user.claimByAddress()],
  ['an address that anyone could have typed', '', false, (user) => user.claimByAddress()],
  ['a link', '', true, (user, link) => user.claimThrough(link)],
])('an outside account that claims her by %s leaves %j', (_, left, emailConfirmed, claim) => {
  const user = stored({ emailConfirmed });
  expect(waysInAfter(user, (link) => claim(user, link))).toBe(left);
  expect([user.state.emailConfirmed, typesOf(user)[0]]).toEqual([true, 'user.account-bound']);
});

describe('an API key', () => {
  it.each([
    ['renames her', undefined, {}, (user) => user.changeProfile({ displayName: 'Anna' })],
    ['sets her password', 'sign-in', {}, (user) => user.setPassword('new')],
    [
      'renames and invites her',
      'sign-in',
      {},
      (user) => [user.changeProfile({ displayName: 'Anna' }), user.invite('link', NOW)],
    ],
    ['invites her', 'sign-in', {}, (user) => user.invite('link', NOW)],
    ['changes her address', 'address', {}, (user) => user.changeAccess({ email: 'anna@example.com' })],
    [
      'confirms it',
      'address',
      { emailConfirmed: false },
      (user) => user.changeAccess({ emailConfirmed: true }),
    ],
    ['invites her after that', 'address', { keyReach: 'address' }, (user) => user.invite('link', NOW)],
  ])('that %s has reached: %s', (_, reach, state, change) => {
    const user = stored(state);
    change(user);
    user.changedBy(admin);
    expect(user.state.keyReach).toBe(state.keyReach);
    user.changedBy(KEY);
    expect(user.state.keyReach).toBe(reach);
  });

  it.each([
    [{}, 'ok', 'sign-in'],
    [{ passwordHash: undefined }, 'ok', undefined],
    [{ roles: ['trainer'] }, 'forbidden', undefined],
  ])('that adds someone with %o: %s', (details, expected, reach) => {
    const user = User.add({ ...ANA, ...details }, NOW);
    expect(verdict(() => user.changedBy(KEY))).toBe(expected);
    expect(user.state.keyReach).toBe(reach);
    expect(verdict(() => user.changedBy(admin))).toBe('ok');
  });

  it.each([
    [undefined, { roles: ['trainer'] }, 'ok', 'password session link'],
    ['sign-in', { roles: ['trainer'] }, 'ok', ''],
    ['address', { roles: ['trainer'] }, 'email-not-confirmed', 'password session link'],
    ['address', { roles: ['trainer'], emailConfirmed: true }, 'ok', ''],
    ['address', { roles: ['trainer'], email: 'anna@example.com' }, 'ok', ''],
    ['address', { roles: ['attendee'] }, 'ok', 'password session link'],
  ])('that has reached %s, when an admin sends %j: %s, leaving %j', (keyReach, changes, expected, left) => {
    const user = stored({ keyReach });
    const change = () => expect(verdict(() => user.changeAccess(changes))).toBe(expected);
    expect(waysInAfter(user, change)).toBe(left);
    expect(typesOf(user).includes('user.sign-in-reset')).toBe(left === '');
  });
});

describe('a link', () => {
  it('is not made for someone who is deactivated', () => {
    expect(verdict(() => stored({ active: false }).invite('link', NOW))).toBe('user-inactive');
  });

  it.each([
    ['was mailed', 'ok', true, {}],
    ['an admin handed over', 'ok', false, { mailed: undefined }],
    ['went to her old address', 'invalid-link', false, { epoch: -1 }],
  ])('that %s: %s, and her address is confirmed: %s', (_, expected, confirmed, details) => {
    const user = stored({ emailConfirmed: false });
    const link = { ...mailedLink('confirm-address', user, 'link', NOW), ...details };
    expect(verdict(() => confirmAddressThrough(link, user))).toBe(expected);
    expect(user.state.emailConfirmed).toBe(confirmed);
  });

  it.each([
    ['set-up', 24],
    ['confirm-address', 7 * 24],
    ['reset-password', 1],
  ])('for %s lasts %i hours', (purpose, hours) => {
    expect(newLink(purpose, 'link', NOW).expiresAt).toBe(NOW + hours * HOUR);
  });

  it('must exist, and be for someone', () => {
    expect(holderOf(stored().invite('link', NOW))).toBe('ana');
    expect(verdict(() => holderOf(newLink('set-up', 'link', NOW)))).toBe('invalid-link');
    expect(verdict(() => usableLink(undefined, ['set-up'], NOW))).toBe('invalid-link');
  });

  it.each([
    [[], 'ok', ['ana']],
    [['ben'], 'invalid-link', ['ben']],
  ])('for the first admin, with the admins %j: %s', (admins, expected, after) => {
    const roster = new AdminRoster(admins);
    expect(verdict(() => roster.enterFirst(stored({ roles: ['admin'] })))).toBe(expected);
    expect(roster.uuids).toEqual(after);
  });
});

it('the last admin does not keep anyone else from changing', () => {
  expect(verdict(() => new AdminRoster(['ben']).follow(stored({ active: false })))).toBe('ok');
});

it.each([
  ['254 characters', 'ok', `${'a'.repeat(242)}@example.com`],
  ['255 characters', 'invalid email', `${'a'.repeat(243)}@example.com`],
  ['letters beyond ASCII', 'ok', 'zoë@bücher.example'],
  ['no dot in its domain', 'invalid email', 'ana@example'],
  ['a name before it', 'invalid email', 'Ana ana@example.com'],
  ['words after it', 'invalid email', 'ana@example.com or so'],
])('an address with %s: %s', (_, expected, address) => {
  expect(verdict(() => validEmail(address))).toBe(expected);
});
