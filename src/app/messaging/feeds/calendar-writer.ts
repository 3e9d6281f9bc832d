import type { Instant } from '../../../domain/time/instant.js';
import type { CalendarEntry } from './calendar-entry.js';

export interface Mailbox {
  readonly name: string;
  readonly address: string;
}

/** Writes iCalendar. */
export abstract class CalendarWriter {
  abstract feed(name: string, entries: readonly CalendarEntry[], now: Instant): string;
  /** One entry, to be added to a calendar that exists. */
  abstract file(entry: CalendarEntry, now: Instant): string;
  /** A REQUEST, or for a canceled entry a CANCEL. */
  abstract invitation(entry: CalendarEntry, organizer: Mailbox, recipient: Mailbox, now: Instant): string;
}
