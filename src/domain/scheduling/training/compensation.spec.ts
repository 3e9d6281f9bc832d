import {
  admin,
  ana,
  anaAsAdmin,
  aTraining,
  hoursBefore,
  TIME,
  tom,
} from '../../../../test/support/domain.js';
import { HOUR, WEEK } from '../../time/durations.js';
import { refundIfCanceledBy } from './cancel-balance.js';
import { Training } from './training.js';

// Steps are at so many hours before TIME, for which each training is first booked.

function booked(by, hours) {
  const { uuid, attendeeUuid, trainerUuid, time, terms, notes, funding } = aTraining().state;
  return Training.book(
    { uuid, attendeeUuid, trainerUuid, time, terms, notes, by },
    funding,
    hoursBefore(hours),
  );
}

const move = (actor, hours, time, requestedBy?) => (training) =>
  training.reschedule(actor, { time, requestedBy }, hoursBefore(hours));
const moveAsAsked = (hours, time) => move(tom, hours, time, 'attendee');
const agree = (proposer, approver, hours, time) => (training) => {
  training.proposeReschedule(proposer, { time }, hoursBefore(hours));
  training.approveReschedule(approver, undefined, hoursBefore(hours));
};

const NOTHING = { bonus: 0, furtherDays: false };
const DAYS = { bonus: 0, furtherDays: true };
const BOTH = { bonus: 1, furtherDays: true };

it.each([
  // who booked and when, what followed, when the studio cancels, and what it owes
  ['a time that the attendee chose', ['attendee', 72], [], 71, DAYS],
  ['a time that she chose, late', ['attendee', 3], [], 2, BOTH],
  ['a time that staff have just set', ['trainer', 72], [], 71, NOTHING],
  ['one that they set almost a day ago', ['trainer', 30], [], 6.001, NOTHING],
  ['one that they set a day ago', ['trainer', 30], [], 6, BOTH],
  ['one that they set a day ago, in time', ['trainer', 72], [], 48, DAYS],
  ['one that they set when it was late, a day ago', ['trainer', 23], [], -2, NOTHING],
  ['one that they set at the deadline, a day ago', ['trainer', 24], [], 0, BOTH],
  [
    'their booking, moved to today in her name',
    ['trainer', 72],
    [moveAsAsked(72, hoursBefore(70))],
    72,
    NOTHING,
  ],
  ['her booking, moved to today in her name', ['attendee', 72], [moveAsAsked(72, hoursBefore(70))], 72, DAYS],
  ['her booking, moved by the studio in time', ['attendee', 72], [move(tom, 72, TIME + WEEK)], 72, DAYS],
  ['that, late for its new time', ['attendee', 72], [move(tom, 72, TIME + HOUR)], 2, BOTH],
  ['a late booking, moved by an hour', ['attendee', 72], [moveAsAsked(2, TIME + HOUR)], 2, BOTH],
  ['a late booking, moved to next week', ['attendee', 72], [moveAsAsked(2, TIME + WEEK)], 2, BOTH],
  ['that, two days on', ['attendee', 72], [moveAsAsked(2, TIME + WEEK)], -48, BOTH],
  [
    'a late booking, moved twice',
    ['attendee', 72],
    [moveAsAsked(2, TIME + WEEK), move(tom, 2, TIME + 2 * WEEK)],
    2,
    BOTH,
  ],
  ['a late booking that she agreed to move', ['attendee', 72], [agree(tom, ana, 2, TIME + WEEK)], 2, DAYS],
  ['their late booking, at a time she approved', ['trainer', 3], [agree(tom, ana, 3, TIME + HOUR)], 2, BOTH],
  ['their late booking, at a time she proposed', ['trainer', 3], [agree(ana, tom, 3, TIME + HOUR)], 2, BOTH],
  ['their booking, which she moved', ['trainer', 72], [move(ana, 72, hoursBefore(70))], 72, BOTH],
  ['her booking, of which they changed only the notes', ['attendee', 30], [move(tom, 25, TIME)], 20, BOTH],
])('for %s', (_, [by, bookedAt], steps, canceledAt, expected) => {
  const training = booked(by, bookedAt);
  for (const step of steps) step(training);
  const now = hoursBefore(canceledAt);

  expect(refundIfCanceledBy(admin, training.state, now)).toBe(1 + expected.bonus);
  expect(training.cancel(admin, {}, now)).toMatchObject({
    funding: { allocation: [{ amount: 1 }] },
    ...expected,
  });
});

it('gives whoever cancels their own seat the cost, and no more', () => {
  const refund = booked('attendee', 72).cancelByStudio(anaAsAdmin, 'class', hoursBefore(2));
  expect(refund).toMatchObject({ funding: { allocation: [{ amount: 1 }] }, ...NOTHING });
});

it('is not paid when the attendee cancels, although the studio owed it', () => {
  const training = booked('attendee', 72);
  moveAsAsked(2, TIME + WEEK)(training);
  expect(training.cancel(ana, {}, hoursBefore(1))).toMatchObject({
    funding: { allocation: [{ amount: 1 }] },
    ...NOTHING,
  });
});
