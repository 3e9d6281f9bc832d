import type { Reservation } from '../../../../domain/scheduling/calendar/calendar.js';
import { formatInstant } from '../../../../domain/time/instant.js';
import type { Report } from '../../integrity-check.js';
import { scan } from '../../reading.js';
import type { StoreReader } from '../../store.js';
import { calendarDayId, calendarDaysTable } from '../calendar.table.js';

/** What each person's calendar should hold, worked out from the trainings themselves. */
export class ExpectedReservations {
  readonly #byPerson = new Map<string, Reservation[]>();

  add(personUuid: string, reservation: Reservation): void {
    const reservations = this.#byPerson.get(personUuid);
    if (reservations) reservations.push(reservation);
    else this.#byPerson.set(personUuid, [reservation]);
  }

  checkOverlaps(report: Report): void {
    for (const [personUuid, reservations] of this.#byPerson) {
      let latest: Reservation | undefined;
      for (const next of reservations.sort((a, b) => a.start - b.start)) {
        if (latest && next.start < latest.freeAt) {
          report(
            `Person ${personUuid} is booked twice at ${formatInstant(next.start)}: ${latest.uuid} and ${next.uuid}.`,
          );
        }
        if (!latest || next.freeAt > latest.freeAt) latest = next;
      }
    }
  }

  async checkAgainstCalendars(reader: StoreReader, report: Report): Promise<void> {
    const stored = new ExpectedReservations();
    for await (const { id, personUuid, reservations } of scan(reader, calendarDaysTable.byKey)) {
      // Only what a booking would find counts: a reservation on another day's page keeps nobody out.
      const filedRight = reservations.filter(({ start }) => calendarDayId(personUuid, start) === id);
      for (const reservation of filedRight) stored.add(personUuid, reservation);
    }
    for (const [personUuid, uuid] of this.#missingFrom(stored)) {
      report(`Training ${uuid} is missing from the calendar of ${personUuid}.`);
    }
    for (const [personUuid, uuid] of stored.#missingFrom(this)) {
      report(`The calendar of ${personUuid} holds time for ${uuid}, which is not booked then.`);
    }
  }

  *#missingFrom(other: ExpectedReservations): Iterable<[personUuid: string, uuid: string]> {
    const key = ({ uuid, side, start, end, freeAt }: Reservation): string =>
      [uuid, side, start, end, freeAt].join();
    for (const [personUuid, reservations] of this.#byPerson) {
      const present = new Set(other.#byPerson.get(personUuid)?.map(key));
      for (const reservation of reservations) {
        if (!present.has(key(reservation))) yield [personUuid, reservation.uuid];
      }
    }
  }
}
