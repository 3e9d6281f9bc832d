import type { DateOrder } from '../../app/back-office/import-export/member-files.js';
import { type CalendarDate, dateOfDay, parseDate } from '../../domain/time/calendar-date.js';
import type { Cell } from './grid.js';

const SERIAL_OF_1970 = 25_569;
const LAST_SERIAL = 2_958_465;

const TIME_OF_DAY = /(?:T|,? )\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const MAX_DATE_LENGTH = 60;

const wordsOf = (text: string): string[] =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/\d+|\p{L}+/gu) ?? [];

const MONTHS = new Map([['sept', 9]]);
for (const language of ['nl', 'pt', 'it', 'es', 'fr', 'de', 'en']) {
  for (const month of ['long', 'short'] as const) {
    const format = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
    for (let number = 1; number <= 12; number++) {
      MONTHS.set(wordsOf(format.format(Date.UTC(2001, number - 1))).join(''), number);
    }
  }
}

/** Spreadsheets count days from the end of 1899. */
export function dateOfSerial(serial: number): CalendarDate | undefined {
  return serial >= 1 && serial < LAST_SERIAL + 1 ? dateOfDay(Math.floor(serial) - SERIAL_OF_1970) : undefined;
}

/** The order that a date such as 25/03/2031 can only be in. */
export function orderShownBy(cell: Cell | undefined): DateOrder | undefined {
  if (typeof cell !== 'string' || cell.length > MAX_DATE_LENGTH) return undefined;
  const [, first, , second, year] = YEAR_LAST.exec(cell.trim().replace(TIME_OF_DAY, '')) ?? [];
  if (year === undefined) return undefined;
  const [dayFirst, monthFirst] = [dateOf(year, second, first), dateOf(year, first, second)];
  if (dayFirst && monthFirst) return undefined;
  if (dayFirst) return 'dmy';
  return monthFirst ? 'mdy' : undefined;
}

/** A time of day is dropped. `undecided` is a date whose day and month could be either way round. */
export function readDate(
  written: string,
  order: DateOrder | undefined,
  firstDay = 0,
): { date?: CalendarDate; undecided?: true } {
  if (written.length > MAX_DATE_LENGTH) return {};
  const text = written.normalize('NFKC').replace(TIME_OF_DAY, '');
  if (/^[3-9]\d{4}([.,]\d+)?$/.test(text)) return { date: dateOfSerial(parseInt(text) + firstDay) };

  const iso = YEAR_FIRST.exec(text);
  if (iso) return { date: dateOf(iso[1], iso[2] ?? iso[4], iso[3] ?? iso[5]) };

  const [, first, mark, second, year] = YEAR_LAST.exec(text) ?? [];
  if (year === undefined) return { date: withMonthName(text) };
  const [dayFirst, monthFirst] = [dateOf(year, second, first), dateOf(year, first, second)];
  if (order === 'mdy') return { date: monthFirst };
  // The countries that write dates with points put the day first.
  if (order === 'dmy' || mark === '.' || dayFirst === monthFirst) return { date: dayFirst };
  return { undecided: true };
}

function withMonthName(text: string): CalendarDate | undefined {
  const words = wordsOf(text);
  const month = words.map((word) => MONTHS.get(word)).findLast(Boolean);
  const [first = '', second, ...more] = words.filter((word) => /\d/.test(word));
  if (month === undefined || second === undefined || more.length > 0) return undefined;
  return first.length === 4 ? dateOf(first, String(month), second) : dateOf(second, String(month), first);
}

function dateOf(year = '', month = '', day = ''): CalendarDate | undefined {
  return parseDate(
    `${year.length === 2 ? '20' : ''}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`,
  );
}
