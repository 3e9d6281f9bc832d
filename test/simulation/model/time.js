// All that the model knows of zones comes from `Intl`. Offsets and weekly hours lie on quarters of an hour.

export const MINUTE = 60_000;
export const QUARTER = 15 * MINUTE;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;
export const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];

const zones = new Map();

/** What a clock on the wall shows, as if that were UTC. */
export function wallClock(timeZone, time) {
  if (!zones.has(timeZone)) {
    const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    zones.set(timeZone, { format, offsets: new Map() });
  }
  const { format, offsets } = zones.get(timeZone);
  const quarter = Math.floor(time / QUARTER);
  if (!offsets.has(quarter)) {
    const [, sign, hours = 0, minutes = 0] = /GMT(?:([+-])(\d\d):(\d\d))?/.exec(format.format(time));
    offsets.set(quarter, (sign === '-' ? -1 : 1) * (hours * 60 + Number(minutes)));
  }
  return time + offsets.get(quarter) * MINUTE;
}

/** The first moment at which the wall clock has reached `wall`. */
export function whenClockReaches(timeZone, wall) {
  let time = wall - 14 * HOUR;
  while (wallClock(timeZone, time) < wall) time += QUARTER;
  return time;
}

export const endOfDate = (timeZone, date) => whenClockReaches(timeZone, Date.parse(date) + DAY);

/** The same wall-clock time week after week, with `undefined` for one that the clocks skip. */
export function weekly(timeZone, first, weeks) {
  return Array.from({ length: weeks }, (_, week) =>
    week === 0 ? first : whenClockShows(timeZone, wallClock(timeZone, first) + week * WEEK),
  );
}

/** Days are counted from 1970. */
export const dayAt = (timeZone, time) => Math.floor(wallClock(timeZone, time) / DAY);
export const dayOf = (date) => Date.parse(date) / DAY;
export const dateOn = (day) => new Date(day * DAY).toISOString().slice(0, 10);

/** Counts weeks from Monday to Sunday. 1970 began on a Thursday. */
export const weekOf = (timeZone, time) => Math.floor((wallClock(timeZone, time) + 3 * DAY) / WEEK);

/** The moment at which the wall clock shows `wall`, or `undefined` if it skips that. */
export function whenClockShows(timeZone, wall) {
  const time = whenClockReaches(timeZone, wall);
  return wallClock(timeZone, time) === wall ? time : undefined;
}

/** Dates are whole days in that zone. */
export const spanIn = (timeZone, { from, to }) => ({
  start: typeof from === 'string' ? whenClockReaches(timeZone, Date.parse(from)) : from,
  end: typeof to === 'string' ? endOfDate(timeZone, to) : to,
});

export const overlap = (start, end, otherStart, otherEnd) => start < otherEnd && otherStart < end;
