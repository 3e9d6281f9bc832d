import { refusalOf, verdict } from '../../../../test/support/domain.js';
import { HOUR } from '../../time/durations.js';
import { TimeZone } from '../../time/time-zone.js';
import { Calendar, personCalendar, validHours } from './calendar.js';

const at = (time) => Date.parse(`2027-03-10T${time}Z`);
const training = (time, bufferMinutes = 0, uuid = time) => ({
  uuid,
  time: at(time),
  terms: { durationMinutes: 60, bufferMinutes },
});

/** Busy from 10:00 to 11:00, and as its trainer until 11:15. */
function busyAs(side) {
  const calendar = new Calendar(personCalendar('tom'), {
    reservations: [],
    openedHours: [],
    closedHours: [],
  });
  calendar.reserve(training('10:00', 15, 'first'), side);
  return calendar;
}

describe('someone with a training at 10:00 that has a buffer of 15 minutes', () => {
  it.each([
    ['trainer', 'trainer', '09:00', 0, 'ok'],
    ['trainer', 'trainer', '09:00', 1, 'hour-not-available'],
    ['trainer', 'trainer', '09:01', 0, 'hour-not-available'],
    ['trainer', 'trainer', '11:14', 0, 'hour-not-available'],
    ['trainer', 'trainer', '11:15', 0, 'ok'],
    ['trainer', 'attendee', '11:00', 0, 'attendee-busy'],
    ['attendee', 'trainer', '10:30', 0, 'hour-not-available'],
    ['attendee', 'attendee', '10:59', 0, 'attendee-busy'],
    ['attendee', 'attendee', '11:00', 0, 'ok'],
    ['attendee', 'attendee', '09:00', 30, 'ok'],
  ])('as its %s, booked as %s at %s with a buffer of %i: %s', (first, second, time, buffer, expected) => {
    const calendar = busyAs(first);
    expect(verdict(() => calendar.reserve(training(time, buffer), second))).toBe(expected);
    expect(calendar.entries.reservations).toHaveLength(expected === 'ok' ? 2 : 1);
  });

  it('can move it onto part of its own time', () => {
    const calendar = busyAs('trainer');
    calendar.reserve(training('10:15', 15, 'first'), 'trainer');
    expect(calendar.entries.reservations).toMatchObject([{ start: at('10:15'), freeAt: at('11:30') }]);
  });

  it('is free again once it is released', () => {
    const calendar = busyAs('trainer');
    calendar.release('first');
    expect(calendar.isFreeFor(training('10:00'), 'trainer')).toBe(true);
  });

  it.each([
    ['trainer', ['09:00', '11:00'], 'ok'],
    ['trainer', ['09:00', '10:00'], 'training-scheduled'],
    ['attendee', ['10:00'], 'ok'],
  ])('as its %s, closes %j: %s', (side, times, expected) => {
    const calendar = busyAs(side);
    expect(verdict(() => calendar.closeHours(times.map(at)))).toBe(expected);
    expect(calendar.entries.closedHours).toEqual(expected === 'ok' ? times.map(at) : []);
  });

  it('can open an hour again that was closed', () => {
    const calendar = busyAs('trainer');
    calendar.closeHours([at('14:00'), at('15:00')]);
    calendar.openHours([at('14:00')]);
    expect(calendar.entries).toMatchObject({ openedHours: [at('14:00')], closedHours: [at('15:00')] });
  });
});

const hoursFrom = (time, length) => Array.from({ length }, (_, index) => at(time) + index * HOUR);

it.each([
  ['a full hour in Kolkata', 'ok', 'Asia/Kolkata', [at('10:30')]],
  ['a full hour in UTC but not in Kolkata', 'not-full-hour', 'Asia/Kolkata', [at('10:00')]],
  ['a second past the hour', 'not-full-hour', 'UTC', [at('10:00:01')]],
  ['hours of which the last has begun', 'time-in-past', 'UTC', [at('10:00'), at('08:00')]],
  ['no hours', 'invalid hours', 'UTC', []],
  ['1,000 hours', 'ok', 'UTC', hoursFrom('10:00', 1000)],
  ['1,001 hours', 'invalid hours', 'UTC', hoursFrom('10:00', 1001)],
])('opening or closing %s: %s', (_, expected, zone, hours) => {
  expect(verdict(() => validHours(hours, TimeZone.named(zone), at('08:00')))).toBe(expected);
});

it('records the hours that are opened and closed, and names a training in the way', () => {
  const calendar = busyAs('trainer');
  calendar.openHours([at('14:00')]);
  calendar.closeHours([at('15:00')]);
  expect(refusalOf(() => calendar.closeHours([at('10:00')])).details).toEqual({
    trainings: [{ uuid: 'first', time: '2027-03-10T10:00:00.000Z' }],
  });
  expect(calendar.events).toEqual([
    { type: 'hours.opened', trainerUuid: 'tom', data: { hours: [at('14:00')] } },
    { type: 'hours.closed', trainerUuid: 'tom', data: { hours: [at('15:00')] } },
  ]);
});

it('takes an hour that is sent twice as one', () => {
  expect(validHours([at('10:00'), at('10:00')], TimeZone.named('UTC'), at('08:00'))).toEqual([at('10:00')]);
});

it.each(['10:30', '07:00'])('names the place of %s in a list of hours that it spoils', (time) => {
  const refusal = refusalOf(() => validHours([at('10:00'), at(time)], TimeZone.named('UTC'), at('08:00')));
  expect(refusal.details).toEqual({ field: 'hours.1' });
});
