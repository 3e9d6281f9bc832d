import { hoursBefore, TIME, verdict } from '../../../../test/support/domain.js';
import { assertBookingOpen, isWithinWeeklyLimit } from './fair-shares.js';

it.each([
  [undefined, 'attendee', hoursBefore(9000), 'ok'],
  [2, 'attendee', hoursBefore(48) - 1, 'booking-not-open'],
  [2, 'attendee', hoursBefore(48), 'ok'],
  [2, 'trainer', hoursBefore(9000), 'ok'],
])('where booking opens %s days ahead, for the %s at %i: %s', (classBookingOpensDays, by, now, expected) => {
  expect(verdict(() => assertBookingOpen({ time: TIME, by }, { classBookingOpensDays }, now))).toBe(expected);
});

// In New York, the week of Wednesday 10 March is an hour short.
const [MONDAY, NEXT_MONDAY] = ['2027-03-08T05:00Z', '2027-03-15T04:00Z'].map(Date.parse);

it.each([
  ['just before the week', { start: MONDAY - 1 }, {}, true],
  ['at its start', { start: MONDAY }, {}, false],
  ['just before its end', { start: NEXT_MONDAY - 1 }, {}, false],
  ['at its end', { start: NEXT_MONDAY }, {}, true],
  ['that she gives as a trainer', { start: MONDAY, side: 'trainer' }, {}, true],
  ['that is this very one', { start: TIME, uuid: 'new' }, {}, true],
  ['in it, when staff book', { start: MONDAY }, { by: 'trainer' }, true],
  ['in it, for a move within the week', { start: MONDAY }, { leaving: TIME + 1 }, true],
  ['in it, for a move from another week', { start: MONDAY }, { leaving: NEXT_MONDAY }, false],
])('a limit of one, with a booking %s', (_, other, { by = 'attendee', leaving }, expected) => {
  const calendar = { entries: { reservations: [{ uuid: 'other', side: 'attendee', ...other }] } };
  const studio = { timeZone: 'America/New_York', maxBookingsPerWeek: 1 };
  expect(isWithinWeeklyLimit({ uuid: 'new', time: TIME, by }, calendar, studio, leaving)).toBe(expected);
});
