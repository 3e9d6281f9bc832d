import { Injectable } from '@nestjs/common';
import ical, {
  ICalAttendeeStatus,
  type ICalCalendar,
  ICalCalendarMethod,
  type ICalEventData,
  ICalEventStatus,
} from 'ical-generator';
import type { CalendarEntry } from '../app/messaging/feeds/calendar-entry.js';
import { CalendarWriter, type Mailbox } from '../app/messaging/feeds/calendar-writer.js';
import { Translator } from '../app/translator.js';
import type { Instant } from '../domain/time/instant.js';

const PRODUCT = { company: 'Spotter', product: 'Spotter', language: 'EN' };
const REFRESH_SECONDS = 3600;

@Injectable()
export class ICalendarWriter extends CalendarWriter {
  constructor(private readonly translator: Translator) {
    super();
  }

  feed(name: string, entries: readonly CalendarEntry[], now: Instant): string {
    // The library escapes an event's text, but not the calendar's name.
    const calendar = ical({ prodId: PRODUCT, name: plainName(name), ttl: REFRESH_SECONDS });
    for (const entry of entries) calendar.createEvent(this.#eventOf(entry, now));
    return textOf(calendar);
  }

  file(entry: CalendarEntry, now: Instant): string {
    // With a name, some programs would make a calendar of its own for this one entry.
    const calendar = ical({ prodId: PRODUCT, method: ICalCalendarMethod.PUBLISH });
    calendar.createEvent(this.#eventOf(entry, now));
    return textOf(calendar);
  }

  invitation(entry: CalendarEntry, organizer: Mailbox, recipient: Mailbox, now: Instant): string {
    const method = entry.canceled ? ICalCalendarMethod.CANCEL : ICalCalendarMethod.REQUEST;
    const calendar = ical({ prodId: PRODUCT, method });
    calendar.createEvent({
      ...this.#eventOf(entry, now),
      organizer: personOf(organizer),
      // Nobody reads replies, and declining in a calendar cancels nothing.
      attendees: [{ ...personOf(recipient), status: ICalAttendeeStatus.ACCEPTED, rsvp: false }],
    });
    return textOf(calendar);
  }

  #eventOf(entry: CalendarEntry, now: Instant): ICalEventData {
    return {
      id: entry.uid,
      sequence: entry.sequence,
      stamp: new Date(now),
      start: new Date(entry.start),
      end: new Date(entry.end),
      summary: withoutControls(this.translator.text(entry.title)),
      description: withoutControls([entry.notes, entry.url].filter(Boolean).join('\n\n')),
      location: entry.room && withoutControls(entry.room),
      url: entry.url,
      status: entry.canceled ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED,
    };
  }
}

const personOf = ({ name, address }: Mailbox): { name: string; email: string } => ({
  name: plainName(name) || address,
  email: address,
});

/** RFC 5545 has no way to write these. Some parsers also take Unicode's line separators for the end of a line. */
const withoutControls = (text: string): string =>
  text.replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n').replace(/[^\P{Cc}\n\t]/gu, '');

const plainName = (name: string): string => name.replace(/[\p{Cc}\p{Zl}\p{Zp}"\\;,^ ]+/gu, ' ').trim();

/** The last line needs its line break too. */
const textOf = (calendar: ICalCalendar): string => `${calendar.toString().trimEnd()}\r\n`;
