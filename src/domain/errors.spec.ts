import { refusalOf } from '../../test/support/domain.js';
import { assertFailed } from './messaging/delivery/delivery.js';
import { forbidden, invalidField, notFound } from './errors.js';
import { badRow, listTooLarge } from './back-office/member-list/member-list.js';
import { assertSignUpOpen } from './studio/studio.js';
import {
  accountAlreadyBound,
  personAlreadyBound,
  signInRefused,
  verifiedAddress,
} from './identity/external-identity.js';
import { linkNotValid } from './identity/link.js';
import { emailTaken } from './identity/user-repository.js';

// Clients act on the slug, and on the status that each port derives from the kind.
it.each([
  ['invalid-request', 'invalid', () => invalidField('name', 'is odd')],
  ['invalid-request', 'invalid', () => badRow('Odd.')],
  ['invalid-link', 'invalid', linkNotValid],
  ['unauthenticated', 'unauthenticated', () => signInRefused('Sign in.')],
  ['forbidden', 'forbidden', () => forbidden('No.')],
  ['sign-up-closed', 'forbidden', () => refusalOf(() => assertSignUpOpen({}, false))],
  ['email-not-verified', 'forbidden', () => refusalOf(() => verifiedAddress({}))],
  ['training-not-found', 'not-found', () => notFound('training')],
  ['email-taken', 'conflict', emailTaken],
  ['person-already-bound', 'conflict', personAlreadyBound],
  ['account-already-bound', 'conflict', accountAlreadyBound],
  ['delivery-not-failed', 'conflict', () => refusalOf(() => assertFailed({}))],
  ['list-too-large', 'too-large', () => listTooLarge('Too long.')],
])('%s is of the kind %s', (slug, kind, refusal) => {
  expect(refusal()).toMatchObject({ slug, kind });
});
