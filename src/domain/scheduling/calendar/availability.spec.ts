import { refusalOf, verdict } from '../../../../test/support/domain.js';
import { english } from '../../../../test/support/english.js';
import { WEEKDAYS } from '../../time/calendar-date.js';
import { DAY, HOUR, WEEK } from '../../time/durations.js';
import { formatInstant } from '../../time/instant.js';
import { spanOf } from '../../time/range.js';
import { TimeZone } from '../../time/time-zone.js';
import {
  assertNotAway,
  assertOffered,
  freeSlots,
  searchedSpan,
  withinBookingPeriod,
} from './availability.js';
import { reservationFor } from './calendar.js';
import { daysBetween, hourGrid, hourIn } from './hour-grid.js';
import { emptySchedule, Schedule, weeklyOpenTime } from './schedule.js';

const DATE = '2027-03-10';
const at = (time) => Date.parse(`${DATE}T${time}Z`);
const UTC = TimeZone.named('UTC');
const AN_HOUR = { durationMinutes: 60, bufferMinutes: 0 };
const booked = (time, bufferMinutes = 0, uuid = 'other') =>
  reservationFor({ uuid, time: at(time), terms: { ...AN_HOUR, bufferMinutes } }, 'trainer');

function hoursOf({ zone = 'UTC', daily = '09:00-13:00', step = 60, timeOff = [], ...calendar } = {}) {
  const [from, to] = daily.split('-');
  const weeklyHours = WEEKDAYS.map((day) => ({ day, from, to }));
  return {
    schedule: new Schedule('tom', { timeZone: zone, slotStepMinutes: step, weeklyHours }).state,
    calendar: { reservations: [], openedHours: [], closedHours: [], ...calendar },
    timeOff,
  };
}

/** The slots on one of the trainer's days, as times in UTC. */
function slots({ date = DATE, length = {}, moving = undefined, ...details }) {
  const hours = hoursOf(details);
  const starting = spanOf({ from: date, to: date }, TimeZone.named(hours.schedule.timeZone));
  return freeSlots(hours, { starting, length: { ...AN_HOUR, ...length }, moving })
    .map((time) => formatInstant(time).slice(11, 16))
    .join(' ');
}

it.each([
  ['America/New_York', '2027-03-13', '13:00-16:00', '18:00 19:00 20:00'],
  ['America/New_York', '2027-03-14', '13:00-16:00', '17:00 18:00 19:00'],
  ['America/New_York', '2027-03-14', '01:00-04:00', '06:00 07:00'],
  ['America/New_York', '2027-03-14', '02:30-05:00', '07:00 08:00'],
  ['America/New_York', '2027-03-14', '02:00-03:00', ''],
  ['US/Eastern', '2027-11-07', '01:00-03:00', '05:00 06:00 07:00'],
  ['Asia/Kolkata', DATE, '09:00-12:00', '03:30 04:30 05:30'],
  ['America/Havana', '2027-03-14', '00:00-03:00', '05:00 06:00'],
])('in %s on %s, %s has slots at %j UTC', (zone, date, daily, expected) => {
  expect(slots({ zone, date, daily })).toBe(expected);
});

it.each([
  ['a training must end in the window', '09:00 10:00 11:00', { length: { durationMinutes: 90 } }],
  ['its buffer need not', '09:00 10:00 11:00 12:00', { length: { bufferMinutes: 30 } }],
  ['a booking does not shift the steps', '09:00 12:00', { reservations: [booked('10:15')] }],
  ["another's buffer is kept free", '09:00 12:00', { reservations: [booked('10:00', 15)] }],
  ['its own buffer is too', '09:00 12:00', { reservations: [booked('11:00')], length: { bufferMinutes: 1 } }],
  ['an opened hour joins the window', '08:00 09:30 11:00', { step: 90, openedHours: [at('08:00')] }],
  [
    'closed wins over opened',
    '09:00 10:00 11:00 12:00',
    { openedHours: [at('15:00')], closedHours: [at('15:00')] },
  ],
  [
    'time off does not shift the steps',
    '10:00 11:00 12:00',
    { timeOff: [{ start: at('08:00'), end: at('09:10') }] },
  ],
  [
    'an endless window starts again at midnight',
    '00:00 07:00 14:00 21:00',
    { daily: '00:00-24:00', step: 420 },
  ],
  [
    "a move is blocked by the attendee's other trainings, not by itself",
    '09:00 10:00 11:00',
    {
      reservations: [booked('10:00', 0, 'hers')],
      moving: { uuid: 'hers', attendeeReservations: [booked('10:00', 0, 'hers'), booked('12:00')] },
    },
  ],
])('from 09:00 to 13:00, %s', (_, expected, details) => {
  expect(slots(details)).toBe(expected);
});

it.each([
  ['with exactly the notice', 'ok', 2 * HOUR],
  ['with a millisecond less', 'hour-not-available', 2 * HOUR - 1],
  ['at the horizon', 'ok', 3 * WEEK],
  ['a millisecond past it', 'hour-not-available', 3 * WEEK + 1],
])('a slot booked %s: %s', (_, expected, ahead) => {
  const time = at('10:00');
  const policy = { minNoticeMinutes: 120, bookingHorizonWeeks: 3 };
  expect(verdict(() => assertOffered(hoursOf(), { time, terms: AN_HOUR }, policy, time - ahead))).toBe(
    expected,
  );
});

describe('the grid of full hours', () => {
  const grid = (date, details, now = 0) =>
    hourGrid(hoursOf(details), daysBetween(date, date, TimeZone.named(details.zone ?? 'UTC')), now)[0].hours;

  it.each([
    ['Europe/Berlin', '2027-03-28', 23],
    ['Europe/Berlin', '2027-10-31', 25],
    ['America/Havana', '2027-11-07', 25],
    ['Asia/Kathmandu', DATE, 24],
  ])('in %s on %s has %i', (zone, date, count) => {
    expect(grid(date, { zone })).toHaveLength(count);
  });

  it.each([
    ['whole hours of the window', ['10:00', '11:00'], { daily: '09:30-12:30' }],
    ['no hour that is closed', ['09:00', '11:00', '12:00'], { closedHours: [at('10:00')] }],
    [
      'no hour with time off in it',
      ['09:00', '10:00'],
      { timeOff: [{ start: at('11:59'), end: at('12:01') }] },
    ],
  ])('shows as open %s', (_, expected, details) => {
    expect(
      grid(DATE, details)
        .filter(({ open }) => open)
        .map(({ hour }) => hour),
    ).toEqual(expected.map(at));
  });

  it('shows an hour in which the trainer attends as taken, but not as a training of theirs', () => {
    const hours = grid(DATE, { reservations: [{ ...booked('10:00'), side: 'attendee' }] });
    expect(hours[10]).toMatchObject({ open: true, available: false, hasTrainingScheduled: false });
  });

  it('has an entry for a full hour only', () => {
    const days = hourGrid(hoursOf(), daysBetween(DATE, DATE, UTC), 0);
    expect(hourIn(days, at('10:00'))).toMatchObject({ hour: at('10:00'), open: true });
    expect(verdict(() => hourIn(days, at('10:30')))).toBe('not-full-hour');
  });

  it('has each day of the range', () => {
    const days = hourGrid(hoursOf(), daysBetween(DATE, '2027-03-11', UTC), 0);
    expect(days.map(({ date, hours }) => [date, hours[0].hour])).toEqual([
      [DATE, at('00:00')],
      ['2027-03-11', at('00:00') + DAY],
    ]);
  });

  it.each([
    ['92 days', 'ok', '2027-10-01', '2027-12-31'],
    ['93 days', 'invalid dateTo', '2027-10-01', '2028-01-01'],
    ['one moment', 'ok', at('10:00'), at('10:00')],
    ['a morning', 'ok', at('09:00'), at('12:00')],
    ['days that are reversed', 'date-from-after-date-to', DATE, '2027-03-09'],
    ['a morning that is reversed', 'date-from-after-date-to', at('12:00'), at('09:00')],
  ])('for %s: %s', (_, expected, from, to) => {
    expect(verdict(() => daysBetween(from, to, UTC))).toBe(expected);
  });

  it('offers only what is open, free and still to come', () => {
    const hours = grid(DATE, { reservations: [booked('10:00', 15)] }, at('09:00'));
    const those = (key) => hours.filter((hour) => hour[key]).map(({ hour }) => hour);
    expect(those('available')).toEqual([at('12:00')]);
    expect(those('hasTrainingScheduled')).toEqual([at('10:00')]);
  });
});

it.each([
  [{ weeklyHours: [{ day: 'monday', from: '23:00', to: '24:00' }] }, 'ok'],
  [{ weeklyHours: [{ day: 'monday', from: '22:00', to: '02:00' }] }, 'invalid weeklyHours.0.to'],
  [{ weeklyHours: [{ day: 'monday', from: '9:00', to: '17:00' }] }, 'invalid weeklyHours.0.from'],
  [{ weeklyHours: [{ day: 'monday', from: '09:00', to: '24:01' }] }, 'invalid weeklyHours.0.to'],
  [{ weeklyHours: [{ day: 'monday', from: '09:00', to: '09:00' }] }, 'invalid weeklyHours.0.to'],
  [{ weeklyHours: [{ day: 'monday', from: ' 09:00', to: '17:00' }] }, 'invalid weeklyHours.0.from'],
  [{ weeklyHours: [{ day: 'monday', from: '09:00', to: '17:00:00' }] }, 'invalid weeklyHours.0.to'],
  [{ slotStepMinutes: 0 }, 'invalid slotStepMinutes'],
  [{ timeZone: 'Mars/Olympus' }, 'invalid timeZone'],
])('a schedule with %j: %s', (details, expected) => {
  expect(verdict(() => new Schedule('tom', { timeZone: 'UTC', weeklyHours: [], ...details }))).toBe(expected);
});

it.each([
  [168, 'ok'],
  [169, 'invalid weeklyHours'],
])('a schedule with %i entries: %s', (length, expected) => {
  const weeklyHours = Array.from({ length }, () => ({ day: 'monday', from: '09:00', to: '10:00' }));
  expect(verdict(() => new Schedule('tom', { timeZone: 'UTC', weeklyHours }))).toBe(expected);
});

it('a new trainer has no open hours, and steps of an hour', () => {
  const { state, events } = new Schedule('tom', { timeZone: 'utc', weeklyHours: [] });
  expect(state).toEqual({ trainerUuid: 'tom', timeZone: 'UTC', slotStepMinutes: 60, weeklyHours: [] });
  expect(emptySchedule('tom', 'UTC')).toEqual(state);
  expect(events).toEqual([{ type: 'schedule.changed', trainerUuid: 'tom', data: { timeZone: 'UTC' } }]);
});

it.each([
  ['on a step', 'ok', '10:00', {}],
  ['between two steps', 'hour-not-available', '10:30', {}],
  ['after the hours', 'hour-not-available', '13:00', {}],
  ['in one of two closed hours', 'hour-not-available', '10:00', { closedHours: [at('10:00'), at('12:00')] }],
  ['next to a closed hour', 'ok', '10:00', { closedHours: [at('11:00')] }],
])('a booking %s: %s', (_, expected, time, details) => {
  const policy = { minNoticeMinutes: 0, bookingHorizonWeeks: 6 };
  expect(
    verdict(() => assertOffered(hoursOf(details), { time: at(time), terms: AN_HOUR }, policy, at('08:00'))),
  ).toBe(expected);
});

it.each([
  ['09:00', 'ok'],
  ['09:01', 'hour-not-available'],
  ['11:00', 'ok'],
])('with time off from 10:00 to 11:00, staff book at %s: %s', (time, expected) => {
  const timeOff = [
    { start: at('10:00'), end: at('11:00') },
    { start: at('20:00'), end: at('21:00') },
  ];
  expect(verdict(() => assertNotAway(timeOff, { time: at(time), terms: AN_HOUR }))).toBe(expected);
});

describe('a search for slots', () => {
  const now = at('08:00');

  it.each([
    [{}, now, now + WEEK],
    [{ from: DATE }, at('00:00'), at('00:00') + WEEK],
    [{ to: DATE }, now, at('00:00') + DAY],
  ])('with %j fills in the missing end', (range, start, end) => {
    expect(searchedSpan(range, UTC, now)).toEqual({ start, end });
  });

  it('covers at most 92 days', () => {
    expect(verdict(() => searchedSpan({ to: now + 92 * DAY }, UTC, now))).toBe('ok');
    expect(verdict(() => searchedSpan({ to: now + 92 * DAY + 1 }, UTC, now))).toBe('invalid to');
  });

  it('leaves out this very moment, even where no notice is needed', () => {
    const policy = { minNoticeMinutes: 0, bookingHorizonWeeks: 1 };
    expect(withinBookingPeriod({ start: 0, end: now + DAY }, policy, now)).toEqual({
      start: now + 1,
      end: now + DAY,
    });
  });
});

const weekly = (...entries) =>
  entries.map((entry) => {
    const [day, from, to] = entry.split(/[ -]/);
    return { day, from, to };
  });

it.each([
  ['are those of its own hours', '09:15', ['wednesday 09:15-11:00', 'friday 15:00-17:00']],
  ['go on from Tuesday night', '05:30', ['tuesday 22:30-24:00', 'wednesday 00:00-08:00']],
  [
    'do so in a window of exactly a day',
    '05:30 12:30 19:30',
    ['tuesday 22:30-24:00', 'wednesday 00:00-22:30'],
  ],
  [
    'start at midnight in a longer one',
    '00:00 07:00 14:00 21:00',
    ['tuesday 22:30-24:00', 'wednesday 00:00-23:00'],
  ],
  [
    'start with a longer one that opens then',
    '03:00 10:00 17:00',
    ['wednesday 03:00-24:00', 'thursday 00:00-12:00'],
  ],
])('steps of seven hours on a Wednesday %s', (_, expected, entries) => {
  const hours = hoursOf({ step: 420 });
  const schedule = { ...hours.schedule, weeklyHours: weekly(...entries) };
  const starting = spanOf({ from: DATE, to: DATE }, UTC);
  expect(freeSlots({ ...hours, schedule }, { starting, length: AN_HOUR })).toEqual(
    expected.split(' ').map(at),
  );
});

it('an endless window has the same steps on each day of a search, and none at its end', () => {
  const starting = { start: at('00:00'), end: at('00:00') + DAY + 20 * HOUR };
  const found = freeSlots(hoursOf({ daily: '00:00-24:00', step: 600 }), { starting, length: AN_HOUR });
  expect(found.map((time) => (time - starting.start) / HOUR)).toEqual([0, 10, 20, 24, 34]);
});

it.each([
  ['America/New_York', '02:00', ['tuesday 20:00-22:00', 'tuesday 22:00-23:00']],
  ['Asia/Tokyo', '20:00', ['thursday 04:00-06:00', 'thursday 09:00-10:00']],
])("in %s, Wednesday's hour from %s UTC is open under %j", (timeZone, time, entries) => {
  const hour = { start: at(time), end: at(time) + HOUR };
  expect(weeklyOpenTime({ timeZone, weeklyHours: weekly(...entries) }, hour)).toEqual([hour]);
});

it.each([
  ['at least 120 minutes ahead', 2 * HOUR - 1],
  ['at most 3 weeks ahead', 3 * WEEK + 1],
])('a refusal says that trainings are booked %s', (reason, ahead) => {
  const time = at('10:00');
  const policy = { minNoticeMinutes: 120, bookingHorizonWeeks: 3 };
  expect(
    english(refusalOf(() => assertOffered(hoursOf(), { time, terms: AN_HOUR }, policy, time - ahead)).reason),
  ).toContain(reason);
});
