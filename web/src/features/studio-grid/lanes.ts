import type { GroupClass, Schemas, Training } from '../../api/client';
import { t } from '../../words/translate';

export type Schedule = Schemas['StudioSchedule'];
export type Booking = GroupClass | Training;
export type Grouping = 'trainer' | 'room';

/** Time in which nothing can be booked. */
export interface Break {
  readonly uuid: string;
  readonly from: string;
  readonly to: string;
  readonly label: string;
}

/** One trainer's or one room's share of the grid: a column of the day, or a row of the week. */
export interface Lane {
  readonly id: string;
  readonly name: string;
  readonly bookings: readonly Booking[];
  readonly breaks: readonly Break[];
}

export const NO_ROOM = 'no-room';

export const isClass = (booking: Booking): booking is GroupClass => 'capacity' in booking;

export const laneIdOf = (booking: Booking, by: Grouping): string =>
  by === 'trainer' ? booking.trainerUuid : (booking.roomUuid ?? NO_ROOM);

export function lanesOf(schedule: Schedule, by: Grouping): Lane[] {
  const bookings = [...schedule.classes, ...schedule.trainings].sort((a, b) => a.time.localeCompare(b.time));
  const closures = schedule.closures.map((closure) => ({
    ...closure,
    label: closure.reason ? t('web.grid.closedFor', { reason: closure.reason }) : t('web.grid.closed'),
  }));
  const timeOff = schedule.timeOff.map((each) => ({ ...each, label: t('web.calendar.timeOff') }));
  const names = by === 'trainer' ? trainerNames(schedule, bookings) : roomNames(schedule, bookings);
  return names.map(([id, name]) => ({
    id,
    name,
    bookings: bookings.filter((booking) => laneIdOf(booking, by) === id),
    breaks: [...closures, ...timeOff.filter(({ trainerUuid }) => trainerUuid === id)],
  }));
}

type Named = readonly [id: string, name: string];

const byName = ([, a]: Named, [, b]: Named): number => a.localeCompare(b);

/** Someone who has left keeps a lane on the days that they worked. */
function trainerNames({ trainers }: Schedule, bookings: readonly Booking[]): Named[] {
  const names = new Map([
    ...bookings.map(({ trainerUuid, trainer }): Named => [trainerUuid, trainer]),
    ...trainers.map(({ uuid, displayName }): Named => [uuid, displayName]),
  ]);
  return [...names].sort(byName);
}

function roomNames({ rooms }: Schedule, bookings: readonly Booking[]): Named[] {
  const shown = rooms.filter(
    ({ uuid, active }) => active || bookings.some(({ roomUuid }) => roomUuid === uuid),
  );
  return [
    ...shown.map(({ uuid, name }): Named => [uuid, name]).sort(byName),
    [NO_ROOM, t('web.grid.noRoom')],
  ];
}
