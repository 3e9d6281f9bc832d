import type { Money } from '../../../domain/currency.js';
import { formatInstant, type Instant } from '../../../domain/time/instant.js';
import type { TimeZone } from '../../../domain/time/time-zone.js';

/** Money is written as a number in major units, which the guard against formulas leaves alone. */
export type CsvRow = readonly (string | number | Money | undefined)[];

/** A table that is read from the store as it is asked for, a batch at a time. */
export interface CsvExport {
  readonly headings: readonly string[];
  readonly batches: AsyncIterable<readonly CsvRow[]>;
}

/** `2031-03-25 10:00`, which a spreadsheet takes for a time. */
export function localTime(instant: Instant, zone: TimeZone): string {
  return formatInstant(zone.wallClockAt(instant)).slice(0, -':00.000Z'.length).replace('T', ' ');
}

/** `+01:00`. It tells apart the two hours that a clock change gives the same name. */
export function offsetAt(instant: Instant, zone: TimeZone): string {
  const offset = zone.wallClockAt(instant) - instant;
  return (offset < 0 ? '-' : '+') + formatInstant(Math.abs(offset)).slice(11, 16);
}
