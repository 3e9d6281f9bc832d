import { DAY, HOUR, MINUTE, overlap, QUARTER, wallClock, WEEK, WEEKDAYS } from './time.js';

export const endOf = ({ time, duration }) => time + duration * MINUTE;
export const isUpcoming = (studio, { status, time }) => status === 'scheduled' && studio.now < time;

export const scheduleOf = (studio, trainer) =>
  studio.schedules.get(trainer) ?? { timeZone: studio.policy.timeZone, step: 60, weeklyHours: [] };

export const hoursOf = (studio, trainer) => studio.hours.get(trainer) ?? { opened: [], closed: [] };

/** The trainings and classes that a trainer gives in that time, buffers aside. */
export function givenDuring(studio, trainer, start, end) {
  const isInTheWay = (each) =>
    each.trainer === trainer && each.status !== 'canceled' && overlap(start, end, each.time, endOf(each));
  // Of the packs that their cancellation opens, the first is spent first.
  const byTime = (a, b) => a.time - b.time;
  return {
    trainings: studio.all('trainings', (each) => !each.groupClass && isInTheWay(each)).sort(byTime),
    classes: studio.all('classes', isInTheWay).sort(byTime),
  };
}

/** Whether anything but the records named in `except` takes that person's time, in any role. */
export function isBusy(studio, person, start, end, except = []) {
  const takesTime = (each) => {
    if (each.attendee !== person && (each.trainer !== person || each.groupClass)) return false;
    if (each.status === 'canceled' || except.includes(each.id)) return false;
    const buffer = each.trainer === person ? (each.buffer ?? 0) : 0;
    return overlap(start, end, each.time, endOf(each) + buffer * MINUTE);
  };
  return studio.all('trainings', takesTime).length + studio.all('classes', takesTime).length > 0;
}

const openQuarters = new WeakMap();

/** For each quarter of an hour in a week from Thursday, as 1970 began, whether it is open. */
function quartersOf(weeklyHours) {
  if (!openQuarters.has(weeklyHours)) {
    const open = new Uint8Array(WEEK / QUARTER);
    for (const { day, from, to } of weeklyHours) {
      const midnight = ((WEEKDAYS.indexOf(day) + 3) % 7) * 96;
      const quarter = (text) => midnight + text.slice(0, 2) * 4 + text.slice(3) / 15;
      open.fill(1, quarter(from), quarter(to));
    }
    openQuarters.set(weeklyHours, open);
  }
  return openQuarters.get(weeklyHours);
}

/** Walks from `time` to both ends of its window, or until the window is known to be longer than a day. */
export function isOnAStep(studio, { trainer, time, duration }) {
  const { timeZone, step, weeklyHours } = scheduleOf(studio, trainer);
  const week = quartersOf(weeklyHours);
  const { opened } = hoursOf(studio, trainer);
  const isOpen = (moment) =>
    week[Math.floor(wallClock(timeZone, moment) / QUARTER) % week.length] === 1 ||
    opened.some((hour) => hour <= moment && moment < hour + HOUR);
  if (!isOpen(time)) return false;

  const quarter = time - (time % QUARTER);
  let [start, end] = [quarter, quarter];
  while (time - start < DAY + 2 * HOUR && isOpen(start - QUARTER)) start -= QUARTER;
  while (end - time <= DAY && isOpen(end)) end += QUARTER;

  let origin = start;
  if (end - start > DAY) {
    const dateAt = (moment) => Math.floor(wallClock(timeZone, moment) / DAY);
    for (origin = quarter; origin > start && dateAt(origin - QUARTER) === dateAt(time);) origin -= QUARTER;
  }
  return (time - origin) % (step * MINUTE) === 0 && time + duration * MINUTE <= end;
}

export const isClosed = (studio, each) =>
  studio.all('closures', ({ removed, start, end }) => !removed && overlap(each.time, endOf(each), start, end))
    .length > 0;

/** The refusals that keep `training` from its time. A class has no attendee. */
export function obstaclesTo(studio, training, { outsideHours, pastHorizon } = {}) {
  const { id, trainer, attendee, time, buffer = 0 } = training;
  const end = endOf(training);
  const { minNoticeMinutes, bookingHorizonWeeks } = studio.policy;
  const isOffered = () =>
    time - studio.now >= minNoticeMinutes * MINUTE &&
    (pastHorizon || time - studio.now <= bookingHorizonWeeks * WEEK) &&
    !hoursOf(studio, trainer).closed.some((hour) => overlap(time, end, hour, hour + HOUR)) &&
    isOnAStep(studio, training);
  const isAway = (off) => off.trainer === trainer && !off.removed && overlap(time, end, off.start, off.end);
  const trainerCan =
    studio.now < time &&
    (outsideHours || isOffered()) &&
    !isClosed(studio, training) &&
    studio.all('timeOff', isAway).length === 0 &&
    !isBusy(studio, trainer, time, end + buffer * MINUTE, [id]);

  const obstacles = trainerCan ? [] : ['hour-not-available'];
  if (attendee && isBusy(studio, attendee, time, end, [id])) obstacles.push('attendee-busy');
  return obstacles;
}

/** Of weekly `times`, those to book: all or none, unless the ones in the way may be skipped. */
export function freeTimes({ refuse }, times, skipUnavailable, obstaclesAt) {
  const obstacles = times.map((time) => (time === undefined ? ['hour-not-available'] : obstaclesAt(time)));
  const free = times.filter((_, week) => obstacles[week].length === 0);
  if (!skipUnavailable || free.length === 0) for (const slug of obstacles.flat()) refuse(slug);
  return free;
}
