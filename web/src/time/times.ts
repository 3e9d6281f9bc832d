import { useViewer } from '../session/viewer';
import { type CalendarDate, DAY as ONE_DAY } from './dates';

type Instant = string | number;

export const browserZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;

export const zoneName = (zone: string): string => zone.replaceAll('_', ' ');

/** Paris and Berlin are one clock. London and UTC are not, although they agree all winter. */
function sameClock(zone: string, other: string): boolean {
  if (zone === other) return true;
  const [one, two] = [zone, other].map(
    (timeZone) => new Intl.DateTimeFormat('en', { timeZone, weekday: 'short', ...TIME }),
  );
  const everyWeekOfAYear = Array.from({ length: 53 }, (_, week) => Date.now() + week * 7 * ONE_DAY);
  return everyWeekOfAYear.every((at) => one?.format(at) === two?.format(at));
}

// Left to itself, a 24-hour locale may write "7:00" alone but "07:00–08:00" in a range.
const { hour12 } = Intl.DateTimeFormat(undefined, { hour: 'numeric' }).resolvedOptions();
const TIME = { hour: hour12 ? 'numeric' : '2-digit', minute: '2-digit' } as const;
const DAY = { weekday: 'short', day: 'numeric', month: 'short' } as const;

/** Writes instants in one zone and the browser's locale. */
export class Times {
  /** The device or the studio keeps another time, so the zone has to be named. */
  readonly showsZone: boolean;
  readonly #formats = new Map<string, Intl.DateTimeFormat>();

  constructor(
    readonly zone: string,
    studioZone: string,
  ) {
    this.showsZone = !sameClock(zone, browserZone()) || !sameClock(zone, studioZone);
  }

  format = (at: Instant, options: Intl.DateTimeFormatOptions): string =>
    this.#format(options).format(new Date(at));
  time = (at: Instant): string => this.format(at, TIME);
  timeWithZone = (at: Instant): string => this.format(at, { ...TIME, timeZoneName: 'short' });
  day = (at: Instant): string => this.format(at, DAY);
  date = (at: Instant): string => this.format(at, { dateStyle: 'medium' });
  dayAndTime = (at: Instant): string => this.format(at, { ...DAY, ...TIME, ...this.#zoneOptions() });
  longDay = (at: Instant): string => this.format(at, { weekday: 'long', day: 'numeric', month: 'long' });
  today = (): CalendarDate => this.dateOf(Date.now());

  span = (from: Instant, to: Instant): string =>
    // Across midnight, `formatRange` would spell out both dates.
    this.dateOf(from) === this.dateOf(to)
      ? this.#format({ ...TIME, ...this.#zoneOptions() }).formatRange(new Date(from), new Date(to))
      : `${this.time(from)} – ${this.format(to, { ...TIME, ...this.#zoneOptions() })}`;

  /** Such as time off. Whole days are written without their times. */
  period = (from: Instant, to: Instant): string => {
    const wholeDays = [from, to].every((edge) => this.clockOf(edge) === '00:00');
    const edges = wholeDays
      ? [from, new Date(to).getTime() - 1].map(this.day)
      : [from, to].map(this.dayAndTime);
    return [...new Set(edges)].join(' – ');
  };

  dateOf = (at: Instant): CalendarDate => {
    const parts = this.#format({ year: 'numeric', month: '2-digit', day: '2-digit' }, 'en').formatToParts(
      new Date(at),
    );
    return ['year', 'month', 'day'].map((type) => parts.find((part) => part.type === type)?.value).join('-');
  };

  /** `HH:mm`, as a time input holds it. */
  clockOf = (at: Instant): string => this.#format({ timeStyle: 'short' }, 'en-GB').format(new Date(at));

  #zoneOptions(): Intl.DateTimeFormatOptions {
    return this.showsZone ? { timeZoneName: 'short' } : {};
  }

  /** Making a format is slow, and a booking page writes hundreds of slots. */
  #format(options: Intl.DateTimeFormatOptions, locale?: string): Intl.DateTimeFormat {
    const key = JSON.stringify([options, locale]);
    const format =
      this.#formats.get(key) ?? new Intl.DateTimeFormat(locale, { ...options, timeZone: this.zone });
    this.#formats.set(key, format);
    return format;
  }
}

const timesByZones = new Map<string, Times>();

/** In the zone that the viewer chose, or else the studio's, as their mails are. Never in the device's unasked. */
export function useTimes(otherZone?: string): Times {
  const { me, studio } = useViewer();
  const zone = otherZone ?? me.timeZone ?? studio.timeZone;
  return timesIn(zone, studio.timeZone);
}

function timesIn(zone: string, studioZone: string): Times {
  const key = [zone, studioZone, browserZone()].join();
  const times = timesByZones.get(key) ?? new Times(zone, studioZone);
  timesByZones.set(key, times);
  return times;
}
