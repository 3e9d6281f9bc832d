import { cancel } from './booking.js';
import { givenDuring, hoursOf, isUpcoming, scheduleOf } from './calendar.js';
import { cancelByStudio, checkRunsCalendar } from './classes.js';
import { runs } from './studio.js';
import { DAY, HOUR, spanIn, wallClock } from './time.js';
import { extend } from './timetable.js';

function checkHours(attempt, trainer, hours) {
  const { studio, refuse } = attempt;
  const { timeZone } = scheduleOf(studio, trainer);
  checkRunsCalendar(attempt, trainer);
  refuse(
    'not-full-hour',
    hours.some((hour) => wallClock(timeZone, hour) % HOUR !== 0),
  );
  refuse(
    'time-in-past',
    hours.some((hour) => hour <= studio.now),
  );
  return hoursOf(studio, trainer);
}

const spanOff = (studio, timeOff) => spanIn(scheduleOf(studio, timeOff.trainer).timeZone, timeOff);

/** Dates follow the trainer's zone, unless they are long over. */
export function followZones(studio, trainer) {
  for (const timeOff of studio.all(
    'timeOff',
    (each) => !each.removed && (trainer ?? each.trainer) === each.trainer,
  )) {
    const span = spanOff(studio, timeOff);
    if (timeOff.end >= studio.now - 2 * DAY && span.start < span.end) studio.put('timeOff', timeOff.id, span);
  }
}

export const HOURS_RULES = {
  setSchedule(attempt, { trainer, form: { timeZone, slotStepMinutes: step, weeklyHours } }) {
    checkRunsCalendar(attempt, trainer);
    attempt.studio.put('schedules', trainer, { timeZone, step, weeklyHours });
    followZones(attempt.studio, trainer);
  },

  openHours(attempt, { trainer, form: { hours } }) {
    const { opened, closed } = checkHours(attempt, trainer, hours);
    attempt.studio.put('hours', trainer, {
      opened: [...opened, ...hours],
      closed: closed.filter((hour) => !hours.includes(hour)),
    });
  },

  closeHours(attempt, { trainer, form: { hours } }) {
    const { studio, refuse } = attempt;
    const { opened, closed } = checkHours(attempt, trainer, hours);
    for (const hour of hours) {
      const { trainings, classes } = givenDuring(studio, trainer, hour, hour + HOUR);
      refuse('training-scheduled', trainings.length + classes.length > 0);
    }
    studio.put('hours', trainer, { opened, closed: [...closed, ...hours] });
  },

  takeTimeOff(attempt, { trainer, form: { from, to, cancelTrainings } }) {
    const { studio, refuse } = attempt;
    const { start, end } = spanOff(studio, { trainer, from, to });
    checkRunsCalendar(attempt, trainer);
    refuse('time-in-past', end <= studio.now);
    const given = givenDuring(studio, trainer, start, end);
    const [trainings, classes] = [given.trainings, given.classes].map((list) =>
      list.filter((each) => isUpcoming(studio, each)),
    );
    refuse('training-scheduled', !cancelTrainings && trainings.length + classes.length > 0);
    for (const training of trainings) cancel(attempt, training, 'trainer');
    for (const groupClass of classes) cancelByStudio(attempt, groupClass);
    return studio.add('timeOff', `${trainer} away ${new Date(start).toISOString()}`, {
      trainer,
      from,
      to,
      start,
      end,
      removed: false,
    });
  },

  removeTimeOff({ studio, actor, refuse }, { trainer, timeOff: name }) {
    const timeOff = studio.timeOff.get(name);
    refuse('forbidden', !runs(actor, trainer));
    refuse('time-off-not-found', timeOff.removed || timeOff.trainer !== trainer);
    studio.put('timeOff', name, { removed: true });
    const isTheirs = ({ closed, details }) => !closed && details.trainer === trainer;
    for (const { id } of studio.all('entries', ({ unmade }) => unmade.some(isTheirs))) extend(studio, id);
  },
};
