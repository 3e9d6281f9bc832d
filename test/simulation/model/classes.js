import { attendeeMeant, cancel, checkParties, giveSeat, promote, seatsIn, sideOf } from './booking.js';
import { endOf, freeTimes, isBusy, obstaclesTo, scheduleOf } from './calendar.js';
import { once } from './credits.js';
import { isAdmin, runs, worksAs } from './studio.js';
import { DAY, weekly } from './time.js';

export function cancelByStudio({ studio, actor }, groupClass) {
  for (const seat of seatsIn(studio, groupClass)) cancel({ studio, actor }, seat, 'trainer');
  studio.put('classes', groupClass.id, { status: 'canceled', waitlist: [] });
}

export function checkRunsCalendar({ studio, actor, refuse }, trainer) {
  refuse('forbidden', !runs(actor, trainer));
  refuse('trainer-not-found', !worksAs(studio.people.get(trainer), 'trainer'));
}

export const CLASS_RULES = {
  scheduleClass(attempt, { trainer, form }) {
    const { studio, refuse } = attempt;
    const { name, durationMinutes: duration, capacity, credits: cost, weeks = 1 } = form;
    checkRunsCalendar(attempt, trainer);
    refuse('time-in-past', form.time <= studio.now);
    refuse('invalid-request', capacity < 1 || capacity > 100);
    const dates = weekly(scheduleOf(studio, trainer).timeZone, form.time, weeks);
    const times = freeTimes(attempt, dates, form.skipUnavailable, (time) =>
      obstaclesTo(studio, { trainer, time, duration }, { outsideHours: true }),
    );
    const details = { name, trainer, duration, capacity, cost, status: 'scheduled', waitlist: [] };
    return times.map((time, at) => studio.add('classes', `${name}.${at}`, { ...details, time }))[0];
  },

  joinClass(attempt, { groupClass: name, person, key }) {
    const { studio, actor, refuse } = attempt;
    const groupClass = studio.classes.get(name);
    const attendee = attendeeMeant(attempt, person);
    if (!attendee) return undefined;
    return once(attempt, actor.id, key, ['join', name, attendee], DAY, () => {
      const side = sideOf(actor, { attendee });
      checkParties(attempt, groupClass.trainer, attendee);
      refuse('class-canceled', groupClass.status === 'canceled');
      refuse(
        'training-started',
        studio.now >= (side === 'trainer' ? endOf(groupClass) + DAY : groupClass.time),
      );
      refuse('class-full', seatsIn(studio, groupClass).length >= groupClass.capacity);
      refuse('attendee-busy', isBusy(studio, attendee, groupClass.time, endOf(groupClass)));
      return giveSeat(attempt, groupClass, attendee, side);
    });
  },

  joinWaitlist(attempt, { groupClass: name }) {
    const { studio, actor, refuse } = attempt;
    const groupClass = studio.classes.get(name);
    const seats = seatsIn(studio, groupClass);
    if (refuse('forbidden', !actor.roles.includes('attendee'))) return;
    checkParties(attempt, groupClass.trainer, actor.id);
    refuse('class-canceled', groupClass.status === 'canceled');
    refuse('training-started', groupClass.time <= studio.now);
    refuse(
      'attendee-busy',
      seats.some(({ attendee }) => attendee === actor.id),
    );
    if (groupClass.waitlist.includes(actor.id)) return;
    refuse('class-not-full', seats.length < groupClass.capacity);
    studio.put('classes', name, { waitlist: [...groupClass.waitlist, actor.id] });
  },

  leaveWaitlist({ studio, actor, refuse }, { groupClass: name }) {
    refuse('forbidden', !studio.people.has(actor.id));
    studio.put('classes', name, {
      waitlist: studio.classes.get(name).waitlist.filter((id) => id !== actor.id),
    });
  },

  editClass(attempt, { groupClass: name, form: { capacity } }) {
    const { studio, actor, refuse } = attempt;
    const groupClass = studio.classes.get(name);
    refuse('forbidden', !runs(actor, groupClass.trainer));
    refuse('class-canceled', groupClass.status === 'canceled');
    refuse('invalid-request', capacity < 1 || capacity > 100);
    refuse('capacity-below-seats', capacity < seatsIn(studio, groupClass).length);
    studio.put('classes', name, { capacity });
    if (capacity > groupClass.capacity) promote(attempt, name);
  },

  cancelClass({ studio, actor, refuse }, { groupClass: name, form: { following } }) {
    const first = studio.classes.get(name);
    const isMeant = (each) =>
      each === first || (following && each.name === first.name && each.time > first.time);
    const dates = studio.all('classes', (each) => isMeant(each) && each.status === 'scheduled');
    refuse('forbidden', !runs(actor, first.trainer));
    refuse('class-canceled', dates.length === 0);
    for (const date of dates) {
      const attends = seatsIn(studio, date).some(({ attendee }) => attendee === actor.id);
      refuse('training-started', date.time <= studio.now && (!isAdmin(actor) || attends));
      cancelByStudio({ studio, actor }, date);
    }
  },
};
