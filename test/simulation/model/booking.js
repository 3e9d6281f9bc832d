import { endOf, freeTimes, isBusy, isUpcoming, obstaclesTo, scheduleOf } from './calendar.js';
import { canPay, NEVER, once, pay, refund } from './credits.js';
import { isWeekFull } from './fair-shares.js';
import { roomFor, roomObstaclesTo } from './rooms.js';
import { isStaff, runs, worksAs } from './studio.js';
import { DAY, HOUR, weekly } from './time.js';

export const isLate = (studio, time, { freeCancelHours }) => time - studio.now < freeCancelHours * HOUR;

export const sideOf = (actor, { attendee }) => (actor.id === attendee ? 'attendee' : 'trainer');

/** Whom the actor books for, if they may book for anyone. */
export function attendeeMeant({ actor, refuse }, person) {
  if (refuse('invalid-request', !person && !actor.roles.includes('attendee'))) return undefined;
  if (refuse('forbidden', Boolean(person) && person !== actor.id && !isStaff(actor))) return undefined;
  return person ?? actor.id;
}

export function checkParties({ studio, actor, refuse }, trainer, attendee) {
  const { active, roles, erased } = studio.people.get(attendee);
  refuse('forbidden', attendee !== actor.id && !runs(actor, trainer));
  refuse('cannot-train-self', attendee === trainer);
  refuse(erased ? 'user-erased' : 'user-inactive', !active);
  refuse('not-an-attendee', !roles.includes('attendee'));
}

/** All that keeps a personal training from a time that `side` asks for. */
export const refusalsOf = (studio, training, side, options) => [
  ...obstaclesTo(studio, training, options),
  ...roomObstaclesTo(studio, training),
  ...(side === 'attendee' && isWeekFull(studio, training) ? ['weekly-limit'] : []),
];

/** Fixes the terms, and takes the payment. */
function enter({ studio, refuse }, name, training, side) {
  const { attendee, time, cost } = training;
  const { freeCancelHours, lateCancelBonus } = studio.policy;
  refuse('insufficient-balance', !canPay(studio, attendee, cost, time, training));
  const terms = { freeCancelHours, bonus: cost > 0 ? lateCancelBonus : 0 };
  const id = studio.add('trainings', name, {
    ...training,
    ...terms,
    ...timeSetBy(studio, side, time, terms),
    room: roomFor(studio, training),
    status: 'scheduled',
  });
  return studio.put('trainings', id, { paid: pay(studio, { ...training, id }) });
}

const NOTHING = { bonus: 0, days: false };

/** From when the studio owes compensation for a time that `side` sets now, and what it owes until then. */
export function timeSetBy(studio, side, time, terms, owed = NOTHING) {
  if (side === 'attendee') return { countsFrom: 0, owed: NOTHING };
  return { countsFrom: isLate(studio, time, terms) ? NEVER : studio.now + DAY, owed };
}

export function compensation(studio, training) {
  if (studio.now < training.countsFrom) return training.owed;
  return {
    bonus: isLate(studio, training.time, training) ? training.bonus : training.owed.bonus,
    days: true,
  };
}

export function cancel({ studio, actor }, training, side, waive = false) {
  const isExcused = waive || (training.wasMoved && studio.now < training.time);
  const late = !isExcused && isLate(studio, training.time, training);
  const { bonus, days } = actor.id === training.attendee ? NOTHING : compensation(studio, training);
  studio.put('trainings', training.id, { status: 'canceled', proposal: undefined });
  if (side === 'trainer') refund(studio, training, waive ? 0 : bonus, days);
  else if (!late) refund(studio, training, 0, false);
}

export const seatsIn = (studio, { id }) =>
  studio.all('trainings', (each) => each.groupClass === id && each.status !== 'canceled');

export function giveSeat(attempt, groupClass, attendee, side) {
  const { studio } = attempt;
  const { id, trainer, time, duration, cost, waitlist } = studio.classes.get(groupClass.id);
  studio.put('classes', id, { waitlist: waitlist.filter((person) => person !== attendee) });
  const seat = { trainer, attendee, time, duration, buffer: 0, cost, notes: '', groupClass: id };
  return enter(attempt, `${id}/${attendee}`, seat, side);
}

export function promote(attempt, id) {
  const { studio } = attempt;
  const groupClass = studio.classes.get(id);
  const { time, cost, capacity, waitlist } = groupClass;
  if (time <= studio.now || isLate(studio, time, studio.policy)) return;
  for (const person of waitlist) {
    const canCome =
      worksAs(studio.people.get(person), 'attendee') &&
      !isBusy(studio, person, time, endOf(groupClass)) &&
      !isWeekFull(studio, { attendee: person, time });
    if (
      canCome &&
      canPay(studio, person, cost, time, { groupClass: id }) &&
      seatsIn(studio, groupClass).length < capacity
    ) {
      giveSeat(attempt, groupClass, person, 'attendee');
    }
  }
}

function defaultType(studio) {
  const [oldest] = studio.all('types', ({ active }) => active).sort((a, b) => a.age - b.age);
  return oldest ?? studio.types.get('default');
}

/** What a single booking and a series have in common. */
function plan(attempt, { trainer, person, type: typeName, form }) {
  const { studio, actor, refuse } = attempt;
  const attendee = attendeeMeant(attempt, person);
  if (!attendee) return undefined;
  const { id: type, duration, buffer, cost, active } = studio.types.get(typeName) ?? defaultType(studio);
  const training = { trainer, attendee, time: form.time, notes: form.notes, type, duration, buffer, cost };
  const side = sideOf(actor, training);
  checkParties(attempt, trainer, attendee);
  refuse('forbidden', Boolean(form.outsideHours) && side === 'attendee');
  refuse('trainer-not-found', !worksAs(studio.people.get(trainer), 'trainer'));
  refuse('training-type-retired', !active);
  refuse('time-in-past', form.time <= studio.now);
  return { training, side, isLimited: cost === 0 && side === 'attendee' };
}

const oncePerCaller = (rule) => (attempt, command) => {
  const { kind, trainer, person, type, form, key } = command;
  return once(attempt, attempt.actor.id, key, [kind, trainer, person, type, form], DAY, () => {
    const planned = plan(attempt, command);
    return planned && rule(attempt, planned, form);
  });
};

export const BOOKING_RULES = {
  book: oncePerCaller((attempt, { training, side, isLimited }, form) => {
    const { studio, refuse } = attempt;
    const isLikeIt = (other) =>
      other.attendee === training.attendee && other.type === training.type && isUpcoming(studio, other);
    refuse('free-training-limit', isLimited && studio.all('trainings', isLikeIt).length > 0);
    for (const slug of refusalsOf(studio, training, side, form)) refuse(slug);
    return enter(attempt, form.notes, training, side);
  }),

  bookSeries: oncePerCaller((attempt, { training, side, isLimited }, form) => {
    const { studio, refuse } = attempt;
    const { trainer, attendee } = training;
    refuse('free-training-limit', isLimited);
    refuse('invalid-request', form.weeks < 2 || form.weeks > 52);
    const options = { outsideHours: form.outsideHours, pastHorizon: side === 'trainer' };
    const dates = weekly(scheduleOf(studio, trainer).timeZone, form.time, form.weeks);
    const times = freeTimes(attempt, dates, form.skipUnavailable, (time) =>
      refusalsOf(studio, { ...training, time }, side, options),
    );
    const trainings = times.map((time, at) =>
      enter(attempt, `${form.notes}.${at}`, { ...training, time }, side),
    );
    return studio.add('series', form.notes, { trainer, attendee, trainings });
  }),
};
