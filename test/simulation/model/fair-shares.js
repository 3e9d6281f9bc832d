import { DAY, weekOf } from './time.js';

export function isBookingOpen(studio, { time }) {
  return time - studio.now <= (studio.policy.classBookingOpensDays ?? Infinity) * DAY;
}

/** Whether the attendee's week has no place for `training`. Moving within a week adds nothing to it. */
export function isWeekFull(studio, { id, attendee, time }) {
  const { timeZone, maxBookingsPerWeek } = studio.policy;
  const thatWeek = studio.all(
    'trainings',
    (each) =>
      each.attendee === attendee &&
      each.status !== 'canceled' &&
      weekOf(timeZone, each.time) === weekOf(timeZone, time),
  );
  return thatWeek.length >= (maxBookingsPerWeek ?? Infinity) && !thatWeek.some((each) => each.id === id);
}
