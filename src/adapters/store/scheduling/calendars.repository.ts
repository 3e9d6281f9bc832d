import {
  Calendar,
  type CalendarEntries,
  type CalendarOwner,
  type CalendarRepository,
  REACH,
  type Reservation,
} from '../../../domain/scheduling/calendar/calendar.js';
import type { Day } from '../../../domain/time/calendar-date.js';
import { DAY } from '../../../domain/time/durations.js';
import { formatInstant, type Instant } from '../../../domain/time/instant.js';
import type { ChangeSet } from '../change-set.js';
import { guardCalendar } from './calendar-guard.js';
import { calendarDayId, type CalendarDayRow, calendarDaysTable, joinDays } from './calendar.table.js';
import { roomDaysTable } from './rooms.table.js';

export class StoredCalendars implements CalendarRepository {
  constructor(private readonly changes: ChangeSet) {}

  async get(owner: CalendarOwner, around: readonly Instant[]): Promise<Calendar> {
    return new Calendar(owner, joinDays(await this.#read(owner, dayIdsAround(owner.uuid, around))));
  }

  async update<T>(
    owner: CalendarOwner,
    around: readonly Instant[],
    change: (calendar: Calendar) => T,
  ): Promise<T> {
    const ids = dayIdsAround(owner.uuid, around);
    const before = await this.#read(owner, ids);
    const calendar = new Calendar(owner, joinDays(before));
    const result = change(calendar);

    const after = splitIntoDays(owner.uuid, ids, calendar.entries);
    after.forEach((day, at) => {
      if (!sameEntries(before[at], day)) this.#put(owner, day);
    });
    this.changes.record(calendar.events);
    return result;
  }

  async #read(
    owner: CalendarOwner,
    ids: readonly string[],
  ): Promise<(Partial<CalendarEntries> | undefined)[]> {
    await guardCalendar(this.changes, owner);
    return owner.kind === 'room'
      ? this.changes.readUnchecked(roomDaysTable, ids)
      : this.changes.readUnchecked(calendarDaysTable, ids);
  }

  #put({ kind, uuid }: CalendarOwner, day: CalendarDayRow): void {
    if (kind === 'room')
      this.changes.put(roomDaysTable, { id: day.id, roomUuid: uuid, reservations: day.reservations });
    else this.changes.put(calendarDaysTable, day);
  }
}

function dayIdsAround(ownerUuid: string, moments: readonly Instant[]): string[] {
  const days = new Set<Day>();
  for (const moment of moments) {
    for (let day = Math.floor((moment - REACH) / DAY); day * DAY < moment + REACH; day++) days.add(day);
  }
  return [...days].map((day) => calendarDayId(ownerUuid, day * DAY));
}

interface FillingDay extends CalendarDayRow {
  readonly reservations: Reservation[];
  readonly openedHours: Instant[];
  readonly closedHours: Instant[];
}

function splitIntoDays(
  ownerUuid: string,
  ids: readonly string[],
  entries: CalendarEntries,
): CalendarDayRow[] {
  const days = ids.map((id): FillingDay => ({
    id,
    personUuid: ownerUuid,
    reservations: [],
    openedHours: [],
    closedHours: [],
  }));
  const byNumber = new Map<Day, FillingDay | undefined>();
  const dayHolding = (time: Instant): FillingDay => {
    const number = Math.floor(time / DAY);
    const day = byNumber.get(number) ?? days[ids.indexOf(calendarDayId(ownerUuid, time))];
    if (!day) throw new Error(`The calendar was changed at ${formatInstant(time)}, where it was not loaded`);
    byNumber.set(number, day);
    return day;
  };
  for (const reservation of entries.reservations)
    dayHolding(reservation.start).reservations.push(reservation);
  for (const hour of entries.openedHours) dayHolding(hour).openedHours.push(hour);
  for (const hour of entries.closedHours) dayHolding(hour).closedHours.push(hour);
  return days;
}

/** Entries are immutable, so one that has not changed is the very same value. */
function sameEntries(before: Partial<CalendarEntries> | undefined, after: CalendarEntries): boolean {
  return (['reservations', 'openedHours', 'closedHours'] as const).every((kind) => {
    const old = before?.[kind] ?? [];
    return old.length === after[kind].length && after[kind].every((entry, at) => entry === old[at]);
  });
}
