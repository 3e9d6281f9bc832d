import fc from 'fast-check';
import { verdict } from '../../../../test/support/domain.js';
import {
  daysOfClockChanges,
  isFullHour,
  minutes,
  MINUTES_A_DAY,
  modelSlots,
} from '../../../../test/support/slot-model.js';
import { WEEKDAYS } from '../../time/calendar-date.js';
import { MINUTE } from '../../time/durations.js';
import { assertOffered, freeSlots } from './availability.js';
import { Calendar, personCalendar, reservationFor } from './calendar.js';
import { Schedule } from './schedule.js';

const SEED = 20270314;

const AWKWARD_ZONES = [
  ['US/Eastern', 'an old alias'],
  ['Asia/Calcutta', 'an old alias, off the full hour'],
  ['Asia/Katmandu', '45 minutes off'],
  ['Europe/Dublin', 'whose winter time is the exception'],
  ['Australia/Lord_Howe', 'which changes by 30 minutes'],
  ['Antarctica/Troll', 'which changes by two hours'],
  ['America/Havana', 'which skips and repeats midnight'],
  ['America/Santiago', 'which goes from midnight back to 23:00'],
  ['America/Godthab', 'which skips the last hour of a day'],
  ['Africa/Casablanca', 'which changes for Ramadan'],
  ['Pacific/Chatham', 'which changes at 02:45'],
  ['Pacific/Kiritimati', '14 hours ahead'],
];

// By default fast-check favours small numbers, which would keep most cases away from the clock change.
const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const clock = (minute) =>
  [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, '0')).join(':');

// Most edges lie in the night, where clocks change.
const edge = fc.oneof(
  fc.constantFrom(0, MINUTES_A_DAY),
  between(0, 16).map((quarter) => quarter * 15),
  between(88, 96).map((quarter) => quarter * 15),
  between(0, MINUTES_A_DAY),
);
const someHours = fc
  .tuple(edge, edge)
  .filter(([a, b]) => a !== b)
  .map((edges) => edges.toSorted((a, b) => a - b));
const weeklyHours = fc
  .array(
    fc.tuple(
      fc.oneof(fc.constant(WEEKDAYS), fc.subarray([...WEEKDAYS])),
      fc.oneof({ weight: 3, arbitrary: someHours }, fc.constant([0, MINUTES_A_DAY])),
    ),
    { minLength: 1, maxLength: 3 },
  )
  .map((entries) =>
    entries.flatMap(([days, [from, to]]) => days.map((day) => ({ day, from: clock(from), to: clock(to) }))),
  );

/** In minutes from the start of the UTC day under test. */
const nearby = fc.oneof(
  between(-1500, 2900),
  between(-24, 48).map((hour) => hour * 60),
);
const duration = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(20, 30, 45, 60, 90) },
  between(1, MINUTES_A_DAY),
);
const buffer = fc.oneof(fc.constant(0), between(1, 240));

const situation = fc.record({
  year: between(2026, 2032),
  weeklyHours,
  step: fc.oneof({ weight: 4, arbitrary: fc.constantFrom(7, 15, 25, 50, 60, 90) }, between(5, MINUTES_A_DAY)),
  duration,
  buffer,
  opened: fc.array(fc.tuple(nearby, fc.oneof(between(1, 3), between(20, 27))), { maxLength: 3 }),
  closed: fc.array(nearby, { maxLength: 3 }),
  timeOff: fc.array(fc.tuple(nearby, between(1, 400)), { maxLength: 2 }),
  booked: fc.array(fc.tuple(nearby, between(1, 120), buffer), { maxLength: 4 }),
  from: between(-900, 0),
  to: between(MINUTES_A_DAY, MINUTES_A_DAY + 900),
});

/** Compares both the search and the check of one booking with the model. Returns how many slots that covered. */
function compare(timeZone, whichChange, given) {
  const { year, weeklyHours, step, duration, buffer } = given;
  const day = daysOfClockChanges(timeZone, year).at(whichChange) ?? Date.UTC(year, 5, 1) / MINUTE;
  const fullHour = (offset) => minutes(day + offset, 120).find((minute) => isFullHour(timeZone, minute));
  const opened = given.opened.flatMap(([offset, count]) =>
    minutes(0, count).map((hour) => fullHour(offset + hour * 60)),
  );
  const closed = given.closed.map(fullHour);
  const timeOff = given.timeOff.map(([offset, count]) => [day + offset, count]);
  const [from, to] = [day + given.from, day + given.to];

  const expected = modelSlots({
    ...{ timeZone, weeklyHours, step, duration, buffer, from, to },
    opened: opened.map((hour) => [hour, 60]),
    closed: [...closed.map((hour) => [hour, 60]), ...timeOff],
    busy: given.booked.map(([offset, length, rest]) => [day + offset, length + rest]),
  });

  const instant = (minute) => minute * MINUTE;
  const reservations = given.booked.map(([offset, durationMinutes, bufferMinutes]) =>
    reservationFor(
      { uuid: 'other', time: instant(day + offset), terms: { durationMinutes, bufferMinutes } },
      'trainer',
    ),
  );
  const hours = {
    schedule: new Schedule('tom', { timeZone, weeklyHours, slotStepMinutes: step }).state,
    calendar: { reservations, openedHours: opened.map(instant), closedHours: closed.map(instant) },
    timeOff: timeOff.map(([start, count]) => ({ start: instant(start), end: instant(start + count) })),
  };
  const terms = { durationMinutes: duration, bufferMinutes: buffer };
  const found = freeSlots(hours, { starting: { start: instant(from), end: instant(to) }, length: terms });
  const readable = (time) => new Date(time).toISOString();
  expect(found.map(readable)).toEqual(expected.map(instant).map(readable));

  const canBook = (minute) => {
    const training = { uuid: 'new', time: instant(minute), terms };
    const policy = { minNoticeMinutes: 0, bookingHorizonWeeks: 6 };
    return (
      new Calendar(personCalendar('tom'), hours.calendar).isFreeFor(training, 'trainer') &&
      verdict(() => assertOffered(hours, training, policy, instant(from) - 1)) === 'ok'
    );
  };
  const tried = minutes(from, to - from).filter((minute) => minute % 30 === 0 || expected.includes(minute));
  expect(tried.filter(canBook)).toEqual(expected);
  return expected.length;
}

function check(zones, changes, numRuns, seed) {
  let slots = 0;
  const property = fc.property(zones, changes, situation, (...given) => void (slots += compare(...given)));
  fc.assert(property, { seed, numRuns });
  // Two empty lists agree too, and prove nothing.
  expect(slots).toBeGreaterThan(numRuns * 3);
}

describe.each(AWKWARD_ZONES.map((row, index) => [...row, SEED + index]))('in %s, %s', (timeZone, _, seed) => {
  it.each([
    ['first', 0],
    ['last', -1],
  ])("slots match the model around the year's %s clock change, if it has one", (_, which) => {
    check(fc.constant(timeZone), fc.constant(which), 8, seed + 100 * which);
  });
});

it('slots match the model in any zone', () => {
  check(fc.noBias(fc.constantFrom(...Intl.supportedValuesOf('timeZone'))), fc.constantFrom(0, -1), 80, SEED);
});
