import { verdict } from '../../../test/support/domain.js';
import { assertMayEnter, nameOf, signedOut, verifiedAddress } from './external-identity.js';

const IDENTITY = { uid: 'uid', email: 'ana@example.com', emailVerified: true, signedInAt: 100 };
const EXTERNAL_IDENTITY = { uid: 'uid', userUuid: 'ana' };

it.each([
  [{}, 'ok'],
  [{ emailVerified: false }, 'email-not-verified'],
  [{ email: undefined }, 'email-not-verified'],
])('the address of an identity with %o: %s', (details, expected) => {
  expect(verdict(() => verifiedAddress({ ...IDENTITY, ...details }))).toBe(expected);
});

it.each([
  ['a name', ' Ana Silva ', 'Ana Silva'],
  ['a name of two lines', 'Ana\r\nSilva', 'Ana Silva'],
  ['too long a name', '💪'.repeat(201), '💪'.repeat(200)],
  ['a blank name', ' ', 'ana'],
  ['no name', undefined, 'ana'],
])('an identity with %s gets one that the studio can keep', (_, name, expected) => {
  expect(nameOf({ ...IDENTITY, name })).toBe(expected);
});

it.each([
  ['who never signed out', 'ok', undefined, true],
  ['who signed out of an earlier sign-in', 'ok', 99, true],
  ['who signed out of this one', 'unauthenticated', 100, true],
  ['who is deactivated', 'unauthenticated', undefined, false],
])('someone %s: %s', (_, expected, signedOutUpTo, active) => {
  expect(verdict(() => assertMayEnter(IDENTITY, { ...EXTERNAL_IDENTITY, signedOutUpTo }, { active }))).toBe(
    expected,
  );
});

it.each([
  [undefined, 100],
  [99, 100],
  [101, 101],
])('signing out never brings back a sign-in: from %s to %i', (before, after) => {
  expect(signedOut({ ...EXTERNAL_IDENTITY, signedOutUpTo: before }, IDENTITY)).toEqual({
    ...EXTERNAL_IDENTITY,
    signedOutUpTo: after,
  });
});
