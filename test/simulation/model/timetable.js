import { isClosed } from './calendar.js';
import { checkRunsCalendar, obstaclesToClass } from './classes.js';
import { forAdmins, worksAs } from './studio.js';
import { dateOn, DAY, dayAt, dayOf, WEEKDAYS, whenClockReaches, whenClockShows } from './time.js';

// An entry has `next`, the first day of each of its weekdays that was never tried, and `unmade`, those to try again.
// It and each unmade day have the `details` that a class is made from, with `clock` as the time since midnight.

const today = (studio) => dayAt(studio.policy.timeZone, studio.now);
const horizonOf = (studio) => today(studio) + 7 * (Math.max(12, studio.policy.bookingHorizonWeeks) + 1);

function takeDueDays(studio, id) {
  const { from, until = Infinity, details, next } = studio.entries.get(id);
  const last = Math.min(until, Math.max(horizonOf(studio), from + 12 * 7));
  const due = [];
  const later = next.map((day) => {
    for (; day <= last; day += 7) due.push({ day, details });
    return day;
  });
  studio.put('entries', id, { next: later, extendedTo: horizonOf(studio) });
  return due.sort((a, b) => a.day - b.day);
}

/** Makes that day's class, or says what is in its way. */
function tryToMake(studio, name, { day, details: { clock, ...details } }) {
  const { timeZone } = studio.policy;
  if (studio.all('classes', (each) => each.name === name && each.day === day).length > 0)
    return { made: true };
  if (whenClockReaches(timeZone, day * DAY + clock) <= studio.now) return { passed: true };
  const groupClass = {
    ...details,
    name,
    day,
    time: whenClockShows(timeZone, day * DAY + clock),
    status: 'scheduled',
    waitlist: [],
  };
  if (groupClass.time === undefined) return { obstacles: ['hour-not-available'] };
  if (isClosed(studio, groupClass)) return { closed: true };
  const obstacles = worksAs(studio.people.get(details.trainer), 'trainer')
    ? obstaclesToClass(studio, groupClass)
    : ['hour-not-available'];
  if (obstacles.length > 0) return { obstacles };
  studio.add('classes', `${name}.${dateOn(day)}`, groupClass);
  return { made: true };
}

/** A day that was blocked is shown for 30 days more. One that was closed needs nobody's attention. */
export function extend(studio, id) {
  const unmade = [...studio.entries.get(id).unmade, ...takeDueDays(studio, id)].flatMap((date) => {
    const { made, passed, closed } = tryToMake(studio, id, date);
    return made ? [] : { ...date, closed: Boolean(passed ? date.closed : closed) };
  });
  studio.put('entries', id, {
    unmade: unmade.filter(({ day, closed }) => day >= today(studio) - (closed ? 0 : 30)),
  });
}

/** Once a day, and when the booking horizon moves the timetable's. */
export function extendDue(studio) {
  for (const { id } of studio.all('entries', ({ extendedTo }) => extendedTo !== horizonOf(studio)))
    extend(studio, id);
}

export const TIMETABLE_RULES = {
  addClassType: forAdmins(({ studio }, { form }) =>
    studio.add('classTypes', form.name, {
      duration: form.durationMinutes,
      capacity: form.capacity,
      cost: form.credits,
    }),
  ),

  addEntry(attempt, { classType, trainer, room, form }) {
    const { studio, refuse } = attempt;
    const { duration, capacity, cost } = studio.classTypes.get(classType);
    const clock = Date.parse(`1970-01-01T${form.startTime}Z`);
    const from = dayOf(form.from);
    const coming = Array.from({ length: 7 }, (_, days) => Math.max(from, today(studio)) + days);
    checkRunsCalendar(attempt, trainer);
    const id = studio.add('entries', form.name, {
      classType,
      details: { trainer, room, duration, capacity, cost, clock },
      from,
      until: form.until && dayOf(form.until),
      next: coming.filter((day) => form.days.includes(WEEKDAYS[new Date(day * DAY).getUTCDay()])),
    });
    const tried = takeDueDays(studio, id).map((date) => ({ ...date, ...tryToMake(studio, id, date) }));
    refuse(
      'invalid-request',
      tried.every(({ passed }) => passed),
    );
    if (!form.skipUnavailable || !tried.some(({ made }) => made))
      for (const slug of tried.flatMap(({ obstacles = [] }) => obstacles)) refuse(slug);
    return studio.put('entries', id, { unmade: tried.filter(({ closed }) => closed) });
  },

  extendTimetable: ({ studio }) => extendDue(studio),
};
