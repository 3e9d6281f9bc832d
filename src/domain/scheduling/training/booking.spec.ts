import {
  admin,
  ana,
  anaAsAdmin,
  hoursBefore,
  otherAttendee,
  otherTrainer,
  refusalOf,
  TIME,
  tom,
  verdict,
} from '../../../../test/support/domain.js';
import { DEFAULT_SETTINGS } from '../../studio/studio.js';
import { LAST_INSTANT } from '../../time/instant.js';
import { canSee } from '../side.js';
import { DEFAULT_TYPE } from '../training-type.js';
import {
  assertFirstFreeTraining,
  assertMayBook,
  assertMayRepeat,
  attendeeFor,
  bookingPolicyFor,
  isLimitedToOne,
  planBooking,
  upcomingOfSameType,
} from './booking.js';
import { Training } from './training.js';

const REQUEST = { uuid: 'training', attendeeUuid: 'ana', trainerUuid: 'tom', time: TIME };

const plan = ({ actor = ana, now = hoursBefore(72), type = {}, studio = {}, ...request }) =>
  planBooking(
    { ...REQUEST, ...request },
    actor,
    { type: { ...DEFAULT_TYPE, ...type }, studio: { ...DEFAULT_SETTINGS, ...studio } },
    now,
  );

it('takes its terms from the type and the studio', () => {
  const { terms } = plan({
    type: { durationMinutes: 45, bufferMinutes: 15, credits: 2 },
    studio: { freeCancelHours: 12, lateCancelBonus: 3 },
  });
  expect(terms).toEqual({
    durationMinutes: 45,
    bufferMinutes: 15,
    cost: 2,
    freeCancelHours: 12,
    lateCancelBonus: 3,
  });
});

it.each([
  ['by the attendee, late', 1, { now: hoursBefore(1) }],
  ['by the trainer, late, in case the attendee later picks a time', 1, { actor: tom, now: hoursBefore(1) }],
  ['for nothing', 0, { type: { credits: 0 } }],
])('booked %s, its terms have a bonus of %i', (_, bonus, details) => {
  expect(plan(details).terms.lateCancelBonus).toBe(bonus);
});

it.each([
  ['a millisecond ahead', 'ok', { now: TIME - 1 }],
  ['at its start', 'time-in-past', { now: TIME }],
  ['centuries ahead', 'invalid time', { time: Date.parse('2400-01-01T10:00:00Z') }],
  ['of a retired type', 'training-type-retired', { type: { active: false } }],
  ['with 1,000 emoji', 'ok', { notes: '💪'.repeat(1000) }],
  ['with 1,001 emoji', 'note-too-long', { notes: '💪'.repeat(1001) }],
  ['with half an emoji', 'invalid notes', { notes: '💪'[0] }],
  ['with a NUL', 'invalid notes', { notes: 'a\0b' }],
])('a booking %s: %s', (_, expected, details) => {
  expect(verdict(() => plan(details))).toBe(expected);
});

it.each([
  ['an attendee, for herself', 'ok', ana, undefined, {}],
  ['an attendee, naming herself', 'ok', ana, 'ana', {}],
  ['an attendee, for another', 'forbidden', otherAttendee, 'ana', {}],
  ['an attendee, outside the hours', 'forbidden', ana, undefined, { outsideHours: true }],
  ['an admin, for herself outside the hours', 'forbidden', anaAsAdmin, undefined, { outsideHours: true }],
  ['the trainer, outside the hours', 'ok', tom, 'ana', { outsideHours: true }],
  ['the trainer, naming nobody', 'invalid userUuid', tom, undefined, {}],
  ['the trainer, for himself', 'cannot-train-self', tom, 'tom', {}],
  ['another trainer', 'forbidden', otherTrainer, 'ana', {}],
  ['an admin', 'ok', admin, 'ana', {}],
])('booked by %s: %s', (_, expected, actor, userUuid, details) => {
  const book = () =>
    assertMayBook(actor, { trainerUuid: 'tom', attendeeUuid: attendeeFor(actor, userUuid), ...details });
  expect(verdict(book)).toBe(expected);
});

it.each([
  ['a free one that she books', true, { type: { credits: 0 } }],
  ['a free one that staff book', false, { type: { credits: 0 }, actor: tom }],
  ['one that she pays for', false, {}],
])('%s is limited to one: %s', (_, expected, details) => {
  expect(isLimitedToOne(plan(details))).toBe(expected);
  expect(verdict(() => assertMayRepeat(plan(details)))).toBe(expected ? 'free-training-limit' : 'ok');
});

it.each([
  ['its attendee', true, ana],
  ['its trainer', true, tom],
  ['an admin', true, admin],
  ['another attendee', false, otherAttendee],
  ['another trainer', false, otherTrainer],
  ['its trainer, who has lost that role', false, { ...tom, roles: ['attendee'] }],
])('%s can see a training: %s', (_, expected, actor) => {
  expect(canSee(actor, REQUEST)).toBe(expected);
});

it('looks for a free training of the same type that is still to come, and names it', () => {
  expect(upcomingOfSameType(plan({}), 5)).toEqual({
    personUuid: 'ana',
    side: 'attendee',
    starting: { start: 6, end: LAST_INSTANT },
    typeUuid: DEFAULT_TYPE.uuid,
    limit: 1,
  });
  expect(verdict(() => assertFirstFreeTraining([]))).toBe('ok');
  expect(refusalOf(() => assertFirstFreeTraining([REQUEST]))).toMatchObject({
    slug: 'free-training-limit',
    details: { trainings: [{ uuid: 'training', time: '2027-03-10T10:00:00.000Z' }] },
  });
});

it('becomes a training once it is paid', () => {
  const funding = { kind: 'credits', allocation: [{ packId: 1, amount: 1 }] };
  const { state, events } = Training.book({ ...plan({}), cause: 'series' }, funding, 5);
  expect(state).toMatchObject({
    ...REQUEST,
    notes: '',
    funding,
    status: 'scheduled',
    bookedAt: 5,
    revision: 0,
  });
  expect(events).toMatchObject([
    {
      type: 'training.scheduled',
      trainingUuid: 'training',
      data: { time: TIME, cost: 1, by: 'attendee', cause: 'series' },
    },
  ]);
});

it('an attendee cannot name another, even before anything is looked up', () => {
  expect(verdict(() => attendeeFor(otherAttendee, 'ana'))).toBe('forbidden');
});

it.each([
  ['trainer', 'series', Infinity],
  ['trainer', undefined, 6],
  ['attendee', 'series', 6],
])('a booking by the %s, as part of %s, has a horizon of %d weeks', (by, cause, weeks) => {
  const policy = { bookingHorizonWeeks: 6, minNoticeMinutes: 30 };
  expect(bookingPolicyFor({ by, cause }, policy)).toEqual({ ...policy, bookingHorizonWeeks: weeks });
});
