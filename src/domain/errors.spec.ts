import { refusalOf } from '../../test/support/domain.js';
import { english } from '../../test/support/english.js';
import { badRow, listTooLarge } from './back-office/member-list/member-list.js';
import { forbidden, invalidField, notFound, OperatorError } from './errors.js';
import {
  accountAlreadyBound,
  personAlreadyBound,
  signInRefused,
  verifiedAddress,
} from './identity/external-identity.js';
import { linkNotValid } from './identity/link.js';
import { emailTaken } from './identity/user-repository.js';
import { message } from './message.js';
import { assertFailed } from './messaging/delivery/delivery.js';
import { assertSignUpOpen } from './studio/studio.js';

// Clients act on the slug, and on the status that each port derives from the kind.
it.each([
  ['invalid-request', 'invalid', () => invalidField('error.field.required', { field: 'name' })],
  ['invalid-request', 'invalid', () => badRow('import.row.noEmail')],
  ['invalid-link', 'invalid', linkNotValid],
  ['unauthenticated', 'unauthenticated', () => signInRefused(message('error.signIn.required'))],
  ['forbidden', 'forbidden', () => forbidden('error.forbidden.addPeople')],
  ['sign-up-closed', 'forbidden', () => refusalOf(() => assertSignUpOpen({}, false))],
  ['email-not-verified', 'forbidden', () => refusalOf(() => verifiedAddress({}))],
  ['training-not-found', 'not-found', () => notFound('training')],
  ['email-taken', 'conflict', emailTaken],
  ['person-already-bound', 'conflict', personAlreadyBound],
  ['account-already-bound', 'conflict', accountAlreadyBound],
  ['delivery-not-failed', 'conflict', () => refusalOf(() => assertFailed({}))],
  ['list-too-large', 'too-large', () => listTooLarge('error.list.tooManyRows', { maximum: 1 })],
])('%s is of the kind %s', (slug, kind, refusal) => {
  expect(refusal()).toMatchObject({ slug, kind });
});

it('names its slug and its sentence in a stack trace', () => {
  expect(emailTaken().stack).toContain('email-taken (error.email.taken)');
});

it('keeps what is meant for the operator from a caller', () => {
  const error = new OperatorError('unavailable', 'store-unavailable', 'Cannot open /srv/studio.db.');
  expect([error.message, english(error.reason)]).toEqual([
    'Cannot open /srv/studio.db.',
    'Something went wrong on our side. The log has the cause.',
  ]);
});
