import { invalidField } from '../errors.js';
import type { Day } from './calendar-date.js';
import { DAY, HOUR, MINUTE } from './durations.js';
import type { Instant } from './instant.js';
import { type Span, widen } from './span.js';

/** A span in which the clocks do not change: the wall clock shows the instant plus `offset`. */
export interface Stretch extends Span {
  readonly offset: number;
}

const MAX_REMEMBERED_DAYS = 4000;

// `Intl` takes more abbreviations than IANA has, and guesses: to it, BST is Bangladesh and AST is Alaska.
const AMBIGUOUS_ABBREVIATION = /^(?!CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET)[a-z]{3}$/i;

/**
 * An IANA time zone. `Intl` knows the rules but takes microseconds to answer,
 * so it is asked once per day and the rest is arithmetic.
 */
export class TimeZone {
  static readonly #known = new Map<string, TimeZone>();

  readonly #format: Intl.DateTimeFormat;
  readonly #days = new Map<Day, readonly Stretch[]>();

  private constructor(name: string) {
    this.#format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
  }

  static named(name: string): TimeZone {
    const key = name.toLowerCase();
    const zone = TimeZone.#known.get(key) ?? new TimeZone(name);
    TimeZone.#known.set(key, zone);
    return zone;
  }

  /** The name as it was given, because `Intl` would turn `Asia/Kolkata` into `Asia/Calcutta`. */
  static validName(field: string, name: string): string {
    const refusal = (): Error => invalidField('error.time.unknownZone', { field });
    // Newer versions of Node take a bare offset, which knows nothing of summer time.
    if (!/^[a-z][\w/+-]*$/i.test(name) || AMBIGUOUS_ABBREVIATION.test(name)) throw refusal();
    try {
      const canonical = TimeZone.named(name).#format.resolvedOptions().timeZone;
      return canonical.toLowerCase() === name.toLowerCase() ? canonical : name;
    } catch {
      throw refusal();
    }
  }

  /** `span`, cut at each clock change. */
  stretches(span: Span): Stretch[] {
    const stretches: { start: Instant; end: Instant; offset: number }[] = [];
    for (let day = Math.floor(span.start / DAY); day * DAY < span.end; day++) {
      for (const stretch of this.#stretchesOn(day)) {
        const start = Math.max(stretch.start, span.start);
        const end = Math.min(stretch.end, span.end);
        if (start >= end) continue;
        const last = stretches.at(-1);
        if (last?.offset === stretch.offset) last.end = end;
        else stretches.push({ start, end, offset: stretch.offset });
      }
    }
    return stretches;
  }

  /** What the wall clock shows at `instant`, counted like an instant. */
  wallClockAt(instant: Instant): number {
    const stretches = this.#stretchesOn(Math.floor(instant / DAY));
    return instant + (stretches.find(({ end }) => instant < end) as Stretch).offset;
  }

  /** The first moment at which the wall clock shows `wallClock`, or jumps over it. */
  instantAt(wallClock: number): Instant {
    const nearby = this.stretches(widen({ start: wallClock, end: wallClock }, DAY));
    const { start, offset } = nearby.find(({ end, offset }) => wallClock < end + offset) as Stretch;
    return Math.max(start, wallClock - offset);
  }

  dayAt(instant: Instant): Day {
    return Math.floor(this.wallClockAt(instant) / DAY);
  }

  startOf(day: Day): Instant {
    return this.instantAt(day * DAY);
  }

  isFullHour(instant: Instant): boolean {
    return this.wallClockAt(instant) % HOUR === 0;
  }

  fullHours(span: Span): Instant[] {
    const hours: Instant[] = [];
    for (const { start, end, offset } of this.stretches(span)) {
      const first = Math.ceil((start + offset) / HOUR) * HOUR - offset;
      for (let hour = first; hour < end; hour += HOUR) hours.push(hour);
    }
    return hours;
  }

  #stretchesOn(utcDay: Day): readonly Stretch[] {
    let stretches = this.#days.get(utcDay);
    if (!stretches) {
      if (this.#days.size >= MAX_REMEMBERED_DAYS) this.#days.clear();
      stretches = this.#measure(utcDay * DAY, (utcDay + 1) * DAY);
      this.#days.set(utcDay, stretches);
    }
    return stretches;
  }

  /** No zone changes its clocks twice in a day, so one search finds the change. */
  #measure(start: Instant, end: Instant): Stretch[] {
    const before = this.#offsetAt(start);
    const after = this.#offsetAt(end - 1);
    if (before === after) return [{ start, end, offset: before }];
    let unchanged = start;
    let changed = end - 1;
    while (changed - unchanged > 1) {
      const middle = Math.floor((unchanged + changed) / 2);
      if (this.#offsetAt(middle) === before) unchanged = middle;
      else changed = middle;
    }
    return [
      { start, end: changed, offset: before },
      { start: changed, end, offset: after },
    ];
  }

  #offsetAt(instant: Instant): number {
    const [, sign = '+', hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d\d):(\d\d)(?::(\d\d))?/.exec(this.#format.format(instant)) ?? [];
    const offset = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000;
    return sign === '+' ? offset : -offset;
  }
}
