import { endOf, isUpcoming } from './calendar.js';
import { forAdmins } from './studio.js';
import { MINUTE, overlap } from './time.js';

const freeAgainAt = (each) => endOf(each) + (each.buffer ?? 0) * MINUTE;

function isFree(studio, room, wanted) {
  const takesIt = (each) =>
    each.room === room &&
    each.id !== wanted.id &&
    each.status !== 'canceled' &&
    overlap(wanted.time, freeAgainAt(wanted), each.time, freeAgainAt(each));
  return studio.all('trainings', takesIt).length + studio.all('classes', takesIt).length === 0;
}

const roomsNeededBy = (studio, { type }) => studio.types.get(type)?.rooms ?? [];

/** The first free one of its type's rooms. A training that moves keeps its own if it can. */
export function roomFor(studio, training) {
  const free = roomsNeededBy(studio, training).filter(
    (room) => studio.rooms.get(room).active && isFree(studio, room, training),
  );
  return free.includes(training.room) ? training.room : free[0];
}

export const roomObstaclesTo = (studio, training) =>
  roomsNeededBy(studio, training).length > 0 && !roomFor(studio, training) ? ['room-not-available'] : [];

/** A class may stay in a retired room that it `wasIn`. */
export function roomObstaclesToClass(studio, groupClass, wasIn) {
  if (!groupClass.room) return [];
  const { id, active, capacity } = studio.rooms.get(groupClass.room);
  const fits = groupClass.capacity <= (capacity ?? Infinity);
  return (active || id === wasIn) && fits && isFree(studio, id, groupClass) ? [] : ['room-not-available'];
}

export const ROOM_RULES = {
  addRoom: forAdmins(({ studio }, { form: { name, capacity } }) =>
    studio.add('rooms', name, { capacity, active: true }),
  ),

  changeRoom: forAdmins(({ studio, refuse }, { room, form }) => {
    const capacity = form.capacity ?? Infinity;
    const isTooLarge = (each) => each.room === room && isUpcoming(studio, each) && each.capacity > capacity;
    refuse('invalid-request', capacity < 1);
    refuse('room-too-small', studio.all('classes', isTooLarge).length > 0);
    studio.put('rooms', room, form.capacity === null ? { capacity: undefined } : form);
  }),
};
