import { conflict, type DomainError, invalidField } from '../../errors.js';
import type { MessageKey, ValuesOf } from '../../message.js';
import { HOUR, MINUTE } from '../../time/durations.js';
import { assertInFuture, formatInstant, type Instant } from '../../time/instant.js';
import { overlap, type Span } from '../../time/span.js';
import type { TimeZone } from '../../time/time-zone.js';
import { listed, type ListedTraining } from '../listed-training.js';
import type { Side } from '../side.js';
import { endOf, endOfBuffer, type Length } from '../terms.js';
import { TYPE_BOUNDS } from '../training-type.js';
import type { CalendarEvent } from './events.js';

export const MAX_HOURS_AT_ONCE = 1000;

/**
 * How far from a moment an entry can start and still matter to it: the longest training with its buffer.
 * That is also longer than any day, which is how far back a window's steps can begin.
 */
export const REACH = (TYPE_BOUNDS.durationMinutes.maximum + TYPE_BOUNDS.bufferMinutes.maximum) * MINUTE;

/** Whose time a calendar holds. Each owner has a version of its own, on which races for that time collide. */
export interface CalendarOwner {
  readonly kind: 'person' | 'room';
  readonly uuid: string;
}

export const personCalendar = (uuid: string): CalendarOwner => ({ kind: 'person', uuid });

export const roomCalendar = (uuid: string): CalendarOwner => ({ kind: 'room', uuid });

/** Time that is taken. The training runs from `start` to `end`; a trainer's buffer follows it. */
export interface Reservation extends Span {
  readonly uuid: string;
  /** A room is on the trainer's side: it is taken for the buffer too. */
  readonly side: Side;
  readonly freeAt: Instant;
}

export interface CalendarEntries {
  readonly reservations: readonly Reservation[];
  /** Single hours, each by its start, that a trainer opened or closed by hand. */
  readonly openedHours: readonly Instant[];
  readonly closedHours: readonly Instant[];
}

/** Whatever takes time in a calendar: a training or a class. */
export interface Reservable {
  readonly uuid: string;
  readonly time: Instant;
  readonly terms: Length;
}

export function reservationFor({ uuid, time, terms }: Reservable, side: Side): Reservation {
  const end = endOf(time, terms);
  return { uuid, side, start: time, end, freeAt: side === 'trainer' ? endOfBuffer(time, terms) : end };
}

export const busyTime = ({ start, freeAt }: Reservation): Span => ({ start, end: freeAt });
export const hourFrom = (start: Instant): Span => ({ start, end: start + HOUR });

/** A room's time, or a person's in every role they have. This is what keeps either from being booked twice. */
export class Calendar {
  readonly #owner: CalendarOwner;
  #entries: CalendarEntries;
  readonly #events: CalendarEvent[] = [];

  constructor(owner: CalendarOwner, entries: CalendarEntries) {
    this.#owner = owner;
    this.#entries = entries;
  }

  get entries(): CalendarEntries {
    return this.#entries;
  }

  get events(): readonly CalendarEvent[] {
    return this.#events;
  }

  /** A training never blocks its own move. */
  isFreeFor(training: Reservable, side: Side): boolean {
    const wanted = busyTime(reservationFor(training, side));
    return !this.#reservationsExcept(training.uuid).some((other) => overlap(busyTime(other), wanted));
  }

  assertFreeFor(training: Reservable, side: Side): void {
    if (this.isFreeFor(training, side)) return;
    if (this.#owner.kind === 'room') throw conflict('room-not-available', 'error.room.taken');
    throw side === 'trainer'
      ? hourNotAvailable('error.calendar.trainerBusy')
      : conflict('attendee-busy', 'error.calendar.attendeeBusy');
  }

  /** Takes the training's time, and gives up any time that it held before. */
  reserve(training: Reservable, side: Side): void {
    this.assertFreeFor(training, side);
    const reservations = [...this.#reservationsExcept(training.uuid), reservationFor(training, side)];
    this.#entries = { ...this.#entries, reservations };
  }

  release(uuid: string): void {
    this.#entries = { ...this.#entries, reservations: this.#reservationsExcept(uuid) };
  }

  openHours(hours: readonly Instant[]): void {
    const { reservations, openedHours, closedHours } = this.#entries;
    const opening = new Set(hours);
    this.#entries = {
      reservations,
      openedHours: [...new Set([...openedHours, ...hours])],
      closedHours: closedHours.filter((hour) => !opening.has(hour)),
    };
    this.#events.push({ type: 'hours.opened', trainerUuid: this.#owner.uuid, data: { hours } });
  }

  /** An opened hour stays among the opened ones, because closing it must not shift its window's steps. */
  closeHours(hours: readonly Instant[]): void {
    const inTheWay = this.#entries.reservations.filter(
      (reservation) =>
        reservation.side === 'trainer' && hours.some((hour) => overlap(hourFrom(hour), reservation)),
    );
    if (inTheWay.length > 0)
      throw trainingScheduled(inTheWay.map(({ uuid, start }) => ({ uuid, time: start })));
    this.#entries = { ...this.#entries, closedHours: [...new Set([...this.#entries.closedHours, ...hours])] };
    this.#events.push({ type: 'hours.closed', trainerUuid: this.#owner.uuid, data: { hours } });
  }

  #reservationsExcept(uuid: string): Reservation[] {
    return this.#entries.reservations.filter((reservation) => reservation.uuid !== uuid);
  }
}

/** Hours that a trainer in `zone` can open or close. */
export function validHours(hours: readonly Instant[], zone: TimeZone, now: Instant): Instant[] {
  if (hours.length === 0 || hours.length > MAX_HOURS_AT_ONCE) {
    throw invalidField('error.calendar.hourCount', { field: 'hours', maximum: MAX_HOURS_AT_ONCE });
  }
  hours.forEach((hour, index) => {
    if (!zone.isFullHour(hour)) {
      throw invalidField(
        'error.calendar.notFullHourAt',
        { field: `hours.${index}`, time: formatInstant(hour) },
        'not-full-hour',
      );
    }
    assertInFuture(`hours.${index}`, hour, now);
  });
  return [...new Set(hours)];
}

export function hourNotAvailable<Key extends MessageKey>(key: Key, ...values: ValuesOf<Key>): DomainError {
  return conflict('hour-not-available', key, ...values);
}

export function trainingScheduled(trainings: readonly ListedTraining[]): DomainError {
  return conflict('training-scheduled', 'error.calendar.trainingScheduled').withDetails(listed(trainings));
}

/** A calendar has no end, so only what is within `REACH` of the given moments is loaded. */
export interface CalendarRepository {
  get(owner: CalendarOwner, around: readonly Instant[]): Promise<Calendar>;
  update<T>(owner: CalendarOwner, around: readonly Instant[], change: (calendar: Calendar) => T): Promise<T>;
}
