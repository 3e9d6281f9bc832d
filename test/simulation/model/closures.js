import { cancel } from './booking.js';
import { givenDuring, isUpcoming } from './calendar.js';
import { cancelByStudio } from './classes.js';
import { forAdmins } from './studio.js';
import { spanIn } from './time.js';
import { extend } from './timetable.js';

export const CLOSURE_RULES = {
  closeStudio: forAdmins((attempt, { form }) => {
    const { studio, refuse } = attempt;
    const { start, end } = spanIn(studio.policy.timeZone, form);
    const given = studio.all('people').map(({ id }) => givenDuring(studio, id, start, end));
    const inTheWay = given
      .flatMap(({ trainings, classes }) => [...trainings, ...classes])
      .filter((each) => isUpcoming(studio, each));
    refuse('time-in-past', end <= studio.now);
    refuse('training-scheduled', !form.cancelTrainings && inTheWay.length > 0);
    for (const each of inTheWay) {
      if (each.attendee) cancel(attempt, each, 'trainer');
      else cancelByStudio(attempt, each);
    }
    return studio.add('closures', form.reason, { start, end, removed: false });
  }),

  removeClosure: forAdmins(({ studio, refuse }, { closure }) => {
    refuse('closure-not-found', studio.closures.get(closure).removed);
    studio.put('closures', closure, { removed: true });
    for (const { id } of studio.all('entries')) extend(studio, id);
  }),
};
