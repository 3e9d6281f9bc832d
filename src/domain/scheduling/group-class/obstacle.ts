import { conflict, type DomainError } from '../../errors.js';
import type { User } from '../../identity/user.js';
import type { PlainKey } from '../../message.js';
import { overlap, type Span } from '../../time/span.js';
import type { Calendar } from '../calendar/calendar.js';
import { fitsIn, type RoomState } from '../room.js';
import { endOf } from '../terms.js';
import { classAsReservable, type ClassState } from './state.js';

const REFUSALS = {
  'studio-closed': ['hour-not-available', 'error.closure.closed'],
  'clocks-skip': ['hour-not-available', 'error.calendar.clocksSkip'],
  'time-passed': ['hour-not-available', 'error.class.timePassed'],
  'trainer-inactive': ['hour-not-available', 'error.class.trainerInactive'],
  'trainer-away': ['hour-not-available', 'error.calendar.timeOff'],
  'trainer-busy': ['hour-not-available', 'error.calendar.trainerBusy'],
  'room-retired': ['room-not-available', 'error.room.retired'],
  'room-too-small': ['room-not-available', 'error.room.tooSmall'],
  'room-busy': ['room-not-available', 'error.room.taken'],
} as const satisfies Record<string, [slug: string, PlainKey]>;

/** What keeps a class from taking place at a time. Timetable entries store these. */
export type Obstacle = keyof typeof REFUSALS;
export const OBSTACLES = Object.keys(REFUSALS) as Obstacle[];

export function refusalFor(obstacle: Obstacle): DomainError {
  const [slug, key] = REFUSALS[obstacle];
  return conflict(slug, key);
}

export interface Surroundings {
  readonly closures: readonly Span[];
  readonly trainer: { readonly user: User; readonly timeOff: readonly Span[]; readonly calendar: Calendar };
  readonly room?: {
    readonly state: RoomState;
    readonly calendar: Calendar;
    /** A class may stay in a room that has been retired. */
    readonly isNew: boolean;
  };
}

/** A class needs no open hours: only a trainer and a room that are free. */
export function obstacleTo(
  groupClass: ClassState,
  { closures, trainer, room }: Surroundings,
): Obstacle | undefined {
  const span = { start: groupClass.time, end: endOf(groupClass.time, groupClass) };
  const isFree = (calendar: Calendar): boolean =>
    calendar.isFreeFor(classAsReservable(groupClass), 'trainer');
  if (closures.some((closure) => overlap(closure, span))) return 'studio-closed';
  if (!trainer.user.canActAs('trainer')) return 'trainer-inactive';
  if (trainer.timeOff.some((timeOff) => overlap(timeOff, span))) return 'trainer-away';
  if (!isFree(trainer.calendar)) return 'trainer-busy';
  if (!room) return undefined;
  if (room.isNew && !room.state.active) return 'room-retired';
  if (!fitsIn(room.state, groupClass)) return 'room-too-small';
  return isFree(room.calendar) ? undefined : 'room-busy';
}
