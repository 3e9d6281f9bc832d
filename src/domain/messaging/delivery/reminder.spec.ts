import { HOUR } from '../../time/durations.js';
import { newNotice } from './notice.js';
import { isReminderDue } from './reminder.js';

// In hours. The training starts at 100, so with 26 hours' notice its reminder is due at 74.
it.each([
  ['not before its time', { now: 73.9 }, false],
  ['at its time', { now: 74 }, true],
  ['late, after an outage', { now: 99 }, true],
  ['not once the training has started', { now: 100 }, false],
  ['not for a canceled training', { status: 'canceled' }, false],
  ['for one booked just in time', { bookedAt: 74 }, true],
  ['not for one booked later', { bookedAt: 74.1 }, false],
  ['not twice', { earlier: [74, 100] }, false],
  ['not again when the notice is shortened', { earlier: [74, 100], hours: 2, now: 98 }, false],
  ['at once when the notice is lengthened', { hours: 48, now: 60 }, true],
  ['again after a move to a later day', { earlier: [26, 52] }, true],
  ['not again after a move to an earlier hour', { earlier: [76, 102], now: 77 }, false],
  ['not again when the first came at the new time for it', { earlier: [74, 99] }, false],
  ['never with a notice of 0', { hours: 0, now: 99.9 }, false],
])(
  'a reminder is due %s',
  (_, { now = 75, status = 'scheduled', bookedAt = 0, hours = 26, earlier }, due) => {
    const training = { status, time: 100 * HOUR, bookedAt: bookedAt * HOUR };
    const notice = earlier && { givenAt: earlier[0] * HOUR, time: earlier[1] * HOUR };

    expect(isReminderDue(training, notice, hours, now * HOUR)).toBe(due);
  },
);

it('the note of a reminder outlasts its training by a day', () => {
  expect(newNotice('id', 100 * HOUR, 74 * HOUR)).toEqual({
    id: 'id',
    givenAt: 74 * HOUR,
    time: 100 * HOUR,
    expiresAt: 124 * HOUR,
  });
});
