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
    const [trainings, classes] = ['trainings', 'classes'].map((kind) =>
      given.flatMap((each) => each[kind]).filter((each) => isUpcoming(studio, each)),
    );
    refuse('time-in-past', end <= studio.now);
    refuse('training-scheduled', !form.cancelTrainings && trainings.length + classes.length > 0);
    for (const training of trainings) cancel(attempt, training, 'trainer');
    for (const groupClass of classes) cancelByStudio(attempt, groupClass);
    return studio.add('closures', form.reason, { start, end, removed: false });
  }),

  removeClosure: forAdmins(({ studio, refuse }, { closure }) => {
    refuse('closure-not-found', studio.closures.get(closure).removed);
    studio.put('closures', closure, { removed: true });
    for (const { id } of studio.all('entries')) extend(studio, id);
  }),
};
