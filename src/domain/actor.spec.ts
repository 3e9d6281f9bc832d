import {
  admin,
  ana,
  anaAsAdmin,
  otherAttendee,
  otherTrainer,
  tom,
  verdict,
} from '../../test/support/domain.js';
import { english } from '../../test/support/english.js';
import {
  assertAdmin,
  assertAttendee,
  assertPerson,
  assertRunsCalendarOf,
  assertSelfOrAdmin,
  assertStaff,
  canSeePerson,
  mainRole,
  SYSTEM,
  VISITOR,
} from './actor.js';
import { actorOf } from './identity/api-key.js';
import {
  CONFIRMATION_MAILS,
  FAILED_SIGN_INS,
  requestLimitFor,
  RESETS_PER_MAILBOX,
  RESETS_PER_VISITOR,
} from './identity/rate-limits.js';
import { message } from './message.js';
import { HOUR, MINUTE } from './time/durations.js';

const ACTORS = {
  visitor: VISITOR,
  ana,
  ben: otherAttendee,
  tom,
  priya: otherTrainer,
  admin,
  key: actorOf({ uuid: 'key', readOnly: false }),
  system: SYSTEM,
};
const those = (holds) =>
  Object.keys(ACTORS)
    .filter((name) => holds(ACTORS[name]))
    .join(' ');

it.each([
  ['admins', 'admin key system', assertAdmin],
  ['staff', 'tom priya admin key system', assertStaff],
  ['attendees', 'ana ben', assertAttendee],
  ['people', 'ana ben tom priya admin', assertPerson],
  ['Ana or an admin', 'ana admin key system', (actor) => assertSelfOrAdmin(actor, 'ana')],
  ["those who run Tom's calendar", 'tom admin key system', (actor) => assertRunsCalendarOf(actor, 'tom')],
])('what is for %s is open to %s', (_, expected, assertAllowed) => {
  expect(those((actor) => verdict(() => assertAllowed(actor)) !== 'forbidden')).toBe(expected);
});

it.each([
  ['an attendee', 'ana tom priya admin key system', ana],
  ['a trainer', 'tom admin key system', tom],
  ['an admin', 'admin key system', admin],
])('%s is seen by %s', (_, expected, person) => {
  expect(those((actor) => canSeePerson(actor, person))).toBe(expected);
});

it.each([
  ['trainer', anaAsAdmin.roles],
  ['admin', ['attendee', 'admin']],
  ['attendee', ['attendee']],
])('%s is the main role of %j', (expected, roles) => {
  expect(mainRole({ roles })).toBe(expected);
});

it.each([
  ['visitor', 300],
  ['ana', 300],
  ['tom', 1200],
  ['admin', 1200],
  ['key', 6000],
])('%s may send %i requests a minute', (name, allowed) => {
  expect(requestLimitFor(ACTORS[name])).toMatchObject({ allowed, period: MINUTE });
});

it('the limit on failed sign-ins is what its wording says', () => {
  const { allowed, period, wording } = FAILED_SIGN_INS;
  expect(english(message(wording, { allowed, seconds: 5 }))).toBe(
    `The limit is ${allowed} failed sign-ins in ${period / MINUTE} minutes. Try again in 5 seconds.`,
  );
});

it.each([RESETS_PER_MAILBOX, RESETS_PER_VISITOR, CONFIRMATION_MAILS])(
  'so is the limit of $wording',
  ({ allowed, period, wording }) => {
    expect([english(message(wording, { allowed, seconds: 5 })), period]).toEqual([
      expect.stringMatching(`^The limit is ${allowed} (password resets|confirmation mails) an hour`),
      HOUR,
    ]);
  },
);
