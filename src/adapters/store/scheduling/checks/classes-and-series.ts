import { reservationFor } from '../../../../domain/scheduling/calendar/calendar.js';
import {
  calendarsOfClass,
  classAsReservable,
  type Seat,
} from '../../../../domain/scheduling/group-class/state.js';
import type { TrainingState } from '../../../../domain/scheduling/training/state.js';
import type { Instant } from '../../../../domain/time/instant.js';
import type { Report } from '../../integrity-check.js';
import { scan } from '../../reading.js';
import type { StoreReader } from '../../store.js';
import { classesTable } from '../classes.table.js';
import { seriesTable } from '../trainings.table.js';
import type { ExpectedReservations } from './expected-reservations.js';
import type { History } from './history.js';

/** Classes and series, each held against the trainings that say they belong to it. */
export class ClassesAndSeries {
  readonly #seats = new Map<string, Seat[]>();
  readonly #seatTimes = new Map<string, Set<Instant>>();
  readonly #seatTerms = new Map<string, Set<string>>();
  readonly #seriesTrainings = new Map<string, string[]>();

  add({
    uuid,
    attendeeUuid: userUuid,
    trainerUuid,
    terms,
    status,
    time,
    classUuid,
    seriesUuid,
  }: TrainingState): void {
    if (seriesUuid !== undefined)
      this.#seriesTrainings.set(seriesUuid, [...(this.#seriesTrainings.get(seriesUuid) ?? []), uuid]);
    if (classUuid === undefined || status === 'canceled') return;
    this.#seats.set(classUuid, [...(this.#seats.get(classUuid) ?? []), { userUuid, trainingUuid: uuid }]);
    this.#seatTimes.set(classUuid, (this.#seatTimes.get(classUuid) ?? new Set<Instant>()).add(time));
    const seatTerms = this.#seatTerms.get(classUuid) ?? new Set<string>();
    this.#seatTerms.set(classUuid, seatTerms.add(`${trainerUuid} ${terms.durationMinutes}`));
  }

  /** A class never holds more people than its capacity. Its trainer's and its room's time is added to `bookings`. */
  async checkClasses(
    reader: StoreReader,
    history: History,
    bookings: ExpectedReservations,
    report: Report,
  ): Promise<void> {
    const keyOf = (seats: readonly Seat[]): string =>
      seats
        .map((seat) => seat.trainingUuid + seat.userUuid)
        .sort()
        .join();
    for await (const groupClass of scan(reader, classesTable.byKey)) {
      const { uuid, capacity, seats, waitlist, status, time } = groupClass;
      const booked = this.#seats.get(uuid) ?? [];
      this.#seats.delete(uuid);
      const taken = Math.max(booked.length, seats.length);
      if (taken > capacity) report(`Class ${uuid} holds ${taken} people, but has a capacity of ${capacity}.`);
      if (keyOf(booked) !== keyOf(seats))
        report(`Class ${uuid} lists other seats than those that are booked.`);
      if ([...(this.#seatTimes.get(uuid) ?? [])].some((seatTime) => seatTime !== time))
        report(`Class ${uuid} has seats at another time than its own.`);
      if (
        [...(this.#seatTerms.get(uuid) ?? [])].some(
          (terms) => terms !== `${groupClass.trainerUuid} ${groupClass.durationMinutes}`,
        )
      )
        report(`Class ${uuid} has seats with another trainer or duration than its own.`);
      const told = history.classes.get(uuid);
      history.classes.delete(uuid);
      if (told?.scheduled !== 1 || told.canceled !== Number(status === 'canceled'))
        report(`Class ${uuid} and its events disagree on whether it takes place.`);
      const people = [...seats.map(({ userUuid }) => userUuid), ...waitlist];
      if (new Set(people).size < people.length)
        report(`Class ${uuid} has someone twice among its seats and waitlist.`);
      if (status === 'canceled') {
        if (taken + waitlist.length > 0) report(`Class ${uuid} is canceled, but still has people.`);
        continue;
      }
      for (const owner of calendarsOfClass(groupClass))
        bookings.add(owner, reservationFor(classAsReservable(groupClass), 'trainer'));
    }
    for (const uuid of history.classes.keys()) report(`An event names class ${uuid}, which is not stored.`);
    for (const uuid of this.#seats.keys()) report(`There are seats in class ${uuid}, which is not stored.`);
  }

  async checkSeries(reader: StoreReader, report: Report): Promise<void> {
    for await (const { uuid, trainingUuids } of scan(reader, seriesTable.byKey)) {
      if (this.#seriesTrainings.get(uuid)?.toSorted().join() !== trainingUuids.toSorted().join()) {
        report(`Series ${uuid} lists other trainings than those that belong to it.`);
      }
      this.#seriesTrainings.delete(uuid);
    }
    for (const uuid of this.#seriesTrainings.keys())
      report(`There are trainings in series ${uuid}, which is not stored.`);
  }
}
