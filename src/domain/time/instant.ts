import { invalidField } from '../errors.js';
import { dateOfDay, dayOf, parseDate } from './calendar-date.js';
import { DAY, HOUR, MINUTE } from './durations.js';

/** Milliseconds since 1970 in UTC. Unlike a `Date` it is immutable, and compares with `<` and `===`. */
export type Instant = number;

export const FIRST_INSTANT: Instant = Date.parse('0001-01-01T00:00:00Z');
export const LAST_INSTANT: Instant = Date.parse('9999-12-31T23:59:59.999Z');
const FURTHEST_PLAN_YEARS = 100;

// A space may stand for the offset's plus, which is what an unescaped query string turns it into.
const RFC_3339 =
  /^(\d{4}-\d\d-\d\d)[T ]([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d+))?(?:Z|([+ -])([01]\d|2[0-3]):([0-5]\d))$/i;

/** Reads RFC 3339. Unlike `Date.parse`, it refuses 30 February and a time with no offset. */
export function parseInstant(text: string): Instant | undefined {
  const [, date = '', hours, minutes, seconds, fraction = '', sign, offsetHours = 0, offsetMinutes = 0] =
    RFC_3339.exec(text) ?? [];
  if (parseDate(date) === undefined) return undefined;
  const milliseconds = Number(seconds) * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3));
  const wallClock = dayOf(date) * DAY + Number(hours) * HOUR + Number(minutes) * MINUTE + milliseconds;
  const offset = Number(offsetHours) * HOUR + Number(offsetMinutes) * MINUTE;
  const instant = sign === '-' ? wallClock + offset : wallClock - offset;
  return instant >= FIRST_INSTANT && instant <= LAST_INSTANT ? instant : undefined;
}

const WHOLE_MINUTES = Array.from({ length: DAY / MINUTE }, (_, minute) => timeOfDay(minute * MINUTE));

function timeOfDay(sinceMidnight: number): string {
  return new Date(sinceMidnight).toISOString().slice('1970-01-01'.length);
}

/** The same text as `toISOString`, which is too slow for the hundreds of slots in one answer. */
export function formatInstant(instant: Instant): string {
  const day = Math.floor(instant / DAY);
  const time = instant - day * DAY;
  return dateOfDay(day) + (WHOLE_MINUTES[time / MINUTE] ?? timeOfDay(time));
}

export function assertInFuture(field: string, time: Instant, now: Instant): void {
  if (time <= now) throw invalidField('error.time.inPast', { field }, 'time-in-past');
  if (time > now + FURTHEST_PLAN_YEARS * 365 * DAY) {
    throw invalidField('error.time.tooFarAhead', { field, years: FURTHEST_PLAN_YEARS });
  }
}
