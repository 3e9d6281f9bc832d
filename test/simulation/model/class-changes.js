import { cancel, compensation, promote, seatsIn, timeSetBy } from './booking.js';
import { endOf, isBusy, scheduleOf } from './calendar.js';
import { datesFrom, obstaclesToClass } from './classes.js';
import { roomObstaclesToClass } from './rooms.js';
import { isAdmin, runs, worksAs } from './studio.js';
import { DAY, dayAt, wallClock, whenClockShows } from './time.js';
import { extend } from './timetable.js';

const differs =
  (fields) =>
  ({ before, after }) =>
    fields.some((field) => before[field] !== after[field]);
const isRetimed = differs(['time', 'duration']);
const isRearranged = differs(['time', 'duration', 'trainer', 'room']);

/** What a new `time` for `first` means for later dates: its clock time for all, and its weekday for those that share one. */
function weeklyMove(studio, first, time) {
  const { timeZone } = first.day === undefined ? scheduleOf(studio, first.trainer) : studio.policy;
  const plannedDay = (each) => each.day ?? dayAt(timeZone, each.time);
  const clock = wallClock(timeZone, time) % DAY;
  const days =
    dayAt(timeZone, time) === dayAt(timeZone, first.time) ? 0 : dayAt(timeZone, time) - plannedDay(first);
  const shift = (day) => (day >= plannedDay(first) && (day - plannedDay(first)) % 7 === 0 ? days : 0);
  const dayFor = (each) => (shift(plannedDay(each)) ? plannedDay(each) + days : dayAt(timeZone, each.time));
  const timeFor = (each) => (each === first ? time : whenClockShows(timeZone, dayFor(each) * DAY + clock));
  return { clock, days, shift, timeFor };
}

/** The dates that are not made yet take the same `fields`. */
function changeEntry({ studio, actor, refuse }, first, fields, move) {
  const { id, details, next, unmade } = studio.entries.get(first.name);
  const changed = (each) => ({ ...each, ...fields, ...(move && { clock: move.clock }) });
  const moved = (day) => day + (move?.shift(day) ?? 0);
  refuse(
    'forbidden',
    !runs(actor, details.trainer) || (changed(details).trainer !== details.trainer && !isAdmin(actor)),
  );
  refuse('invalid-request', Math.abs(move?.days) > 6);
  studio.put('entries', id, {
    details: changed(details),
    next: next.map(moved),
    unmade: unmade.map((each) =>
      each.day > first.day ? { ...each, day: moved(each.day), details: changed(each.details) } : each,
    ),
  });
  for (const each of studio.all('classes', ({ name }) => name === id))
    studio.put('classes', each.id, { day: moved(each.day) });
  const scheduled = studio.all('classes', ({ name, status }) => name === id && status === 'scheduled');
  const hasTwice = (days) => new Set(days).size < days.length;
  refuse(
    'hour-not-available',
    hasTwice(next.map((day) => moved(day) % 7)) || hasTwice(scheduled.map(({ day }) => day)),
  );
}

function checkChange({ studio, actor, refuse }, change) {
  const { before, after } = change;
  const seats = seatsIn(studio, before);
  refuse('forbidden', !runs(actor, before.trainer) || (after.trainer !== before.trainer && !isAdmin(actor)));
  refuse('training-started', isRearranged(change) && before.time <= studio.now);
  refuse('time-in-past', after.time !== before.time && after.time <= studio.now);
  refuse('invalid-request', after.capacity < 1 || after.capacity > 100);
  refuse('capacity-below-seats', after.capacity < seats.length);
  refuse(
    'cannot-train-self',
    seats.some(({ attendee }) => attendee === after.trainer),
  );
}

function obstaclesAfter(studio, change) {
  const { before, after } = change;
  if (isRearranged(change)) return obstaclesToClass(studio, after, before.room);
  return after.capacity > before.capacity ? roomObstaclesToClass(studio, after, before.room) : [];
}

/** A seat that has yet to move is in nobody's way. */
function moveSeats(attempt, changes) {
  const { studio } = attempt;
  let toMove = changes.filter(isRetimed).flatMap(({ before }) => seatsIn(studio, before).map(({ id }) => id));
  for (const { after } of changes) {
    const { time, duration, trainer } = after;
    for (const seat of seatsIn(studio, after)) {
      if (toMove.includes(seat.id) && isBusy(studio, seat.attendee, time, endOf(after), toMove)) {
        cancel(attempt, seat, 'trainer');
        continue;
      }
      const terms = time !== seat.time && {
        wasMoved: true,
        ...timeSetBy(studio, 'trainer', time, seat, compensation(studio, seat)),
      };
      studio.put('trainings', seat.id, { time, duration, trainer, ...terms });
      toMove = toMove.filter((id) => id !== seat.id);
    }
  }
}

export const CLASS_CHANGE_RULES = {
  editClass(attempt, { groupClass: name, trainer, room, following, form }) {
    const { studio, actor, refuse } = attempt;
    const first = studio.classes.get(name);
    refuse('forbidden', !runs(actor, first.trainer));
    refuse('class-canceled', first.status === 'canceled');
    refuse('trainer-not-found', Boolean(trainer) && !worksAs(studio.people.get(trainer), 'trainer'));

    const sent = { duration: form.durationMinutes, capacity: form.capacity, trainer, room };
    const fields = Object.fromEntries(
      Object.entries(sent).flatMap(([field, value]) =>
        value === undefined ? [] : [[field, value ?? undefined]],
      ),
    );
    const move = form.time === undefined ? undefined : weeklyMove(studio, first, form.time);
    const changes = datesFrom(studio, first, following).map((before) => {
      const time = move ? move.timeFor(before) : before.time;
      const waitlist = before.waitlist.filter((person) => person !== trainer);
      refuse('hour-not-available', time === undefined);
      const after = { ...before, ...fields, time: time ?? before.time, waitlist };
      return { before, after, free: before.capacity - seatsIn(studio, before).length };
    });
    for (const change of changes) checkChange(attempt, change);
    for (const { after } of changes) studio.put('classes', after.id, after);
    for (const slug of changes.flatMap((change) => obstaclesAfter(studio, change))) refuse(slug);
    moveSeats(attempt, changes);
    for (const change of changes) {
      const { after, free } = change;
      if (isRetimed(change) || after.capacity - seatsIn(studio, after).length > free)
        promote(attempt, after.id);
    }
    if (!following || first.day === undefined) return;
    changeEntry(attempt, first, fields, move);
    extend(studio, first.name);
  },
};
