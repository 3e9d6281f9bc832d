import { attendeeMeant, cancel, checkParties, giveSeat, seatsIn, sideOf } from './booking.js';
import { endOf, freeTimes, isBusy, obstaclesTo, scheduleOf } from './calendar.js';
import { once } from './credits.js';
import { isBookingOpen, isWeekFull } from './fair-shares.js';
import { roomObstaclesToClass } from './rooms.js';
import { isAdmin, runs, worksAs } from './studio.js';
import { DAY, dayAt, weekly } from './time.js';

export function cancelByStudio({ studio, actor }, groupClass) {
  for (const seat of seatsIn(studio, groupClass)) cancel({ studio, actor }, seat, 'trainer');
  studio.put('classes', groupClass.id, { status: 'canceled', waitlist: [] });
}

export function checkRunsCalendar({ studio, actor, refuse }, trainer) {
  refuse('forbidden', !runs(actor, trainer));
  refuse('trainer-not-found', !worksAs(studio.people.get(trainer), 'trainer'));
}

export const obstaclesToClass = (studio, groupClass, roomBefore) => [
  ...obstaclesTo(studio, groupClass, { outsideHours: true }),
  ...roomObstaclesToClass(studio, groupClass, roomBefore),
];

/** That date, and with `following` the later ones of its series, but none that is canceled. */
export function datesFrom(studio, first, following) {
  const isLater = (each) =>
    following && each !== first && each.name === first.name && each.time >= first.time;
  const later = studio.all('classes', isLater).sort((a, b) => a.time - b.time);
  return [first, ...later].filter(({ status }) => status === 'scheduled');
}

function endEntryBefore({ studio, actor, refuse }, { name, time }) {
  const day = dayAt(studio.policy.timeZone, time);
  const { details, until = Infinity, next, unmade } = studio.entries.get(name);
  refuse('forbidden', !runs(actor, details.trainer));
  if (day <= until)
    studio.put('entries', name, {
      until: day - 1,
      next: next.map((each) => (each < day ? each : day + ((each - day) % 7))),
      unmade: unmade.filter((each) => each.day < day),
    });
}

export const CLASS_RULES = {
  scheduleClass(attempt, { trainer, room, form }) {
    const { studio, refuse } = attempt;
    const { name, durationMinutes: duration, capacity, credits: cost, weeks = 1 } = form;
    checkRunsCalendar(attempt, trainer);
    refuse('time-in-past', form.time <= studio.now);
    refuse('invalid-request', capacity < 1 || capacity > 100);
    const dates = weekly(scheduleOf(studio, trainer).timeZone, form.time, weeks);
    const times = freeTimes(attempt, dates, form.skipUnavailable, (time) =>
      obstaclesToClass(studio, { trainer, time, duration, room, capacity }),
    );
    const details = { name, trainer, room, duration, capacity, cost, status: 'scheduled', waitlist: [] };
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
      refuse('booking-not-open', side === 'attendee' && !isBookingOpen(studio, groupClass));
      refuse('weekly-limit', side === 'attendee' && isWeekFull(studio, { attendee, time: groupClass.time }));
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
    refuse('booking-not-open', !isBookingOpen(studio, groupClass));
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

  cancelClass({ studio, actor, refuse }, { groupClass: name, form: { following } }) {
    const first = studio.classes.get(name);
    const dates = datesFrom(studio, first, following);
    refuse('forbidden', !runs(actor, first.trainer));
    refuse('class-canceled', dates.length === 0);
    if (following && first.day !== undefined) endEntryBefore({ studio, actor, refuse }, first);
    for (const date of dates) {
      refuse('forbidden', !runs(actor, date.trainer));
      const attends = seatsIn(studio, date).some(({ attendee }) => attendee === actor.id);
      refuse('training-started', date.time <= studio.now && (!isAdmin(actor) || attends));
      cancelByStudio({ studio, actor }, date);
    }
  },
};
