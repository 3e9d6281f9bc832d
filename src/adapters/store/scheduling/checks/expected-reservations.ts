import {
  type CalendarOwner,
  personCalendar,
  type Reservation,
  roomCalendar,
} from '../../../../domain/scheduling/calendar/calendar.js';
import { formatInstant } from '../../../../domain/time/instant.js';
import type { Report } from '../../integrity-check.js';
import { scan } from '../../reading.js';
import type { StoreReader } from '../../store.js';
import { calendarDayId, calendarDaysTable } from '../calendar.table.js';
import { roomDaysTable } from '../rooms.table.js';

/** What each calendar should hold, worked out from the trainings and classes themselves. */
export class ExpectedReservations {
  readonly #byOwner = new Map<string, { owner: CalendarOwner; reservations: Reservation[] }>();

  add(owner: CalendarOwner, reservation: Reservation): void {
    const calendar = this.#byOwner.get(owner.uuid);
    if (calendar) calendar.reservations.push(reservation);
    else this.#byOwner.set(owner.uuid, { owner, reservations: [reservation] });
  }

  checkOverlaps(report: Report): void {
    for (const { owner, reservations } of this.#byOwner.values()) {
      let latest: Reservation | undefined;
      for (const next of reservations.sort((a, b) => a.start - b.start)) {
        if (latest && next.start < latest.freeAt) {
          const who = `${owner.kind === 'room' ? 'Room' : 'Person'} ${owner.uuid}`;
          report(`${who} is booked twice at ${formatInstant(next.start)}: ${latest.uuid} and ${next.uuid}.`);
        }
        if (!latest || next.freeAt > latest.freeAt) latest = next;
      }
    }
  }

  async checkAgainstCalendars(reader: StoreReader, report: Report): Promise<void> {
    const stored = new ExpectedReservations();
    for await (const day of scan(reader, calendarDaysTable.byKey))
      stored.#addDay(personCalendar(day.personUuid), day);
    for await (const day of scan(reader, roomDaysTable.byKey))
      stored.#addDay(roomCalendar(day.roomUuid), day);
    for (const [ownerUuid, uuid] of this.#missingFrom(stored)) {
      report(`Training ${uuid} is missing from the calendar of ${ownerUuid}.`);
    }
    for (const [ownerUuid, uuid] of stored.#missingFrom(this)) {
      report(`The calendar of ${ownerUuid} holds time for ${uuid}, which is not booked then.`);
    }
  }

  /** Only what a booking would find counts: a reservation on another day's page keeps nobody out. */
  #addDay(owner: CalendarOwner, day: { id: string; reservations: readonly Reservation[] }): void {
    for (const reservation of day.reservations) {
      if (calendarDayId(owner.uuid, reservation.start) === day.id) this.add(owner, reservation);
    }
  }

  *#missingFrom(other: ExpectedReservations): Iterable<[ownerUuid: string, uuid: string]> {
    const key = ({ uuid, side, start, end, freeAt }: Reservation): string =>
      [uuid, side, start, end, freeAt].join();
    for (const [ownerUuid, { reservations }] of this.#byOwner) {
      const present = new Set(other.#byOwner.get(ownerUuid)?.reservations.map(key));
      for (const reservation of reservations) {
        if (!present.has(key(reservation))) yield [ownerUuid, reservation.uuid];
      }
    }
  }
}
