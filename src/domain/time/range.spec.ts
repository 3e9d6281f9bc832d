import { refusalOf, verdict } from '../../../test/support/domain.js';
import { english } from '../../../test/support/english.js';
import { reportedSpan } from '../back-office/report/reported-span.js';
import { DAY } from './durations.js';
import { FIRST_INSTANT, LAST_INSTANT } from './instant.js';
import { assertAtMostDays, spanOf, spanSince } from './range.js';
import { merge, overlapsAny } from './span.js';
import { TimeZone } from './time-zone.js';

const berlin = TimeZone.named('Europe/Berlin');
const NOON = Date.parse('2027-03-10T12:00Z');

it.each([
  ['Europe/Berlin', '2027-03-10', '2027-03-09T23:00Z', '2027-03-10T23:00Z'],
  ['Europe/Berlin', '2027-03-28', '2027-03-27T23:00Z', '2027-03-28T22:00Z'],
  ['America/Havana', '2027-03-14', '2027-03-14T05:00Z', '2027-03-15T04:00Z'],
  ['America/Havana', '2027-11-07', '2027-11-07T04:00Z', '2027-11-08T05:00Z'],
  ['Pacific/Kiritimati', '2027-03-10', '2027-03-09T10:00Z', '2027-03-10T10:00Z'],
  // Samoa left this day out.
  ['Pacific/Apia', '2011-12-30', '2011-12-30T10:00Z', '2011-12-30T10:00Z'],
])('in %s, %s runs from %s to %s', (zone, date, start, end) => {
  expect(spanOf({ from: date, to: date }, TimeZone.named(zone))).toEqual({
    start: Date.parse(start),
    end: Date.parse(end),
  });
});

it.each([
  ['an instant to itself', 'ok', { from: NOON, to: NOON }],
  ['an instant to its own day', 'ok', { from: NOON, to: '2027-03-10' }],
  ['the first day to the last', 'ok', { from: '0001-01-01', to: '9999-12-31' }],
  ['an instant to just before', 'date-from-after-date-to', { from: NOON, to: NOON - 1 }],
  ['an instant to the day before', 'date-from-after-date-to', { from: NOON, to: '2027-03-09' }],
  ['a day to the one before', 'date-from-after-date-to', { from: '2027-03-10', to: '2027-03-09' }],
])('a range from %s: %s', (_, expected, range) => {
  expect(verdict(() => spanOf(range, berlin))).toBe(expected);
});

it.each([
  ['92 days, one of them 25 hours long', 'ok', '2027-10-01', '2027-12-31'],
  ['93 days, one of them 23 hours long', 'invalid to', '2027-03-01', '2027-06-01'],
  ['92 days of elapsed time, over a short day', 'ok', NOON, NOON + 92 * DAY],
  ['all time', 'invalid to', undefined, undefined],
])('%s against a limit of 92 days: %s', (_, expected, from, to) => {
  expect(verdict(() => assertAtMostDays('to', spanOf({ from, to }, berlin), 92, berlin))).toBe(expected);
});

describe('spans', () => {
  const span = (start, end) => ({ start, end });
  const merged = merge([span(8, 9), span(1, 4), span(2, 3), span(4, 5)]);

  it('join where they touch or overlap', () => {
    expect(merged).toEqual([span(1, 5), span(8, 9)]);
  });

  it.each([
    [0, 1, false],
    [4, 6, true],
    [5, 8, false],
    [7, 10, true],
    [9, 10, false],
  ])('overlap %i to %i: %s', (start, end, expected) => {
    expect(overlapsAny(merged, span(start, end))).toBe(expected);
  });
});

it.each([
  ['no start begins now', { to: NOON + 1 }, NOON],
  ['a start keeps it', { from: NOON - 1, to: NOON + 1 }, NOON - 1],
  ['an end that has come covers the past', { to: NOON }, Date.parse('0001-01-01T00:00Z')],
])('a list with %s', (_, range, start) => {
  expect(spanSince(NOON, range, berlin)).toEqual({ start, end: range.to });
});

it.each(['Etc/GMT+12', 'Pacific/Kiritimati'])('in %s, a range with one end is never reversed', (name) => {
  for (const bound of ['0001-01-01', FIRST_INSTANT, '2027-03-09', NOON - 1, '9999-12-31', LAST_INSTANT]) {
    for (const range of [{ from: bound }, { to: bound }]) {
      expect(verdict(() => spanSince(NOON, range, TimeZone.named(name)))).toBe('ok');
      expect(verdict(() => reportedSpan(range, TimeZone.named(name), NOON))).toBe('ok');
    }
  }
});

it('names both ends of a range that is reversed', () => {
  expect(english(refusalOf(() => spanOf({ from: NOON, to: NOON - 1 }, berlin)).reason)).toContain(
    'from is after to',
  );
});
