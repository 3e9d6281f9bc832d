import { TIME } from '../../../../test/support/domain.js';
import { User } from '../../identity/user.js';
import { HOUR } from '../../time/durations.js';
import { Calendar, personCalendar, roomCalendar } from '../calendar/calendar.js';
import { obstacleTo, refusalFor } from './obstacle.js';

const YOGA = { uuid: 'yoga', time: TIME, durationMinutes: 60, capacity: 8 };
const LAST_MOMENT = { start: TIME + HOUR - 1, end: TIME + 2 * HOUR };
const AROUND = [
  { start: TIME - HOUR, end: TIME },
  { start: TIME + HOUR, end: TIME + 2 * HOUR },
];

const calendarOf = (owner, taken) =>
  new Calendar(owner, {
    reservations: taken.map((span) => ({ uuid: 'other', side: 'trainer', freeAt: span.end, ...span })),
    openedHours: [],
    closedHours: [],
  });

function surroundings({
  closures = [],
  timeOff = [],
  busy = [],
  taken = [],
  active = true,
  room = {},
  isNew = true,
}) {
  const user = User.restore({ uuid: 'tom', active, roles: ['trainer'] });
  return {
    closures,
    trainer: { user, timeOff, calendar: calendarOf(personCalendar('tom'), busy) },
    room: { state: { active: true, ...room }, calendar: calendarOf(roomCalendar('loft'), taken), isNew },
  };
}

it.each([
  [
    'all that ends as it starts, or starts as it ends',
    { closures: AROUND, timeOff: AROUND, busy: AROUND, taken: AROUND },
  ],
  ['its own place', { busy: [{ ...LAST_MOMENT, uuid: 'yoga' }], taken: [{ ...LAST_MOMENT, uuid: 'yoga' }] }],
  ['a room of just its size', { room: { capacity: 8 } }],
  ['a retired room that it is already in', { room: { active: false }, isNew: false }],
])('a class is not stopped by %s', (_, around) => {
  expect(obstacleTo(YOGA, surroundings(around))).toBeUndefined();
});

it.each([
  ['studio-closed', 'hour', { closures: [LAST_MOMENT], timeOff: [LAST_MOMENT], active: false }],
  ['trainer-inactive', 'hour', { active: false }],
  ['trainer-away', 'hour', { timeOff: [LAST_MOMENT] }],
  ['trainer-busy', 'hour', { busy: [LAST_MOMENT], taken: [LAST_MOMENT] }],
  ['room-retired', 'room', { room: { active: false } }],
  ['room-too-small', 'room', { room: { capacity: 7 } }],
  ['room-busy', 'room', { taken: [{ ...AROUND[0], freeAt: TIME + 1 }] }],
])('%s is refused as %s-not-available', (obstacle, what, around) => {
  expect(obstacleTo(YOGA, surroundings(around))).toBe(obstacle);
  expect(refusalFor(obstacle).slug).toBe(`${what}-not-available`);
});
