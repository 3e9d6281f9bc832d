import { admin, TIME, verdict } from '../../../../test/support/domain.js';
import { DAY, HOUR } from '../../time/durations.js';
import { Closure } from './closure.js';

const NOW = TIME - DAY;
const announce = (request = {}, closedTimes = []) =>
  Closure.announce(
    'closure',
    { from: TIME, to: TIME + DAY, ...request },
    admin,
    { timeZone: 'UTC', closedTimes },
    NOW,
  );
const many = (length, each) => Array.from({ length }, () => each);

it.each([
  ['of today', 'ok', { from: '2027-03-09', to: '2027-03-09' }, []],
  ['of yesterday', 'time-in-past', { from: '2027-03-08', to: '2027-03-08' }, []],
  ['that is reversed', 'date-from-after-date-to', { from: '2027-03-12', to: '2027-03-11' }, []],
  ['with too long a reason', 'invalid reason', { reason: 'x'.repeat(1000) }, []],
  ['after 99 others', 'ok', {}, many(99, { end: TIME })],
  ['after 100 others', 'too-many-closures', {}, many(100, { end: TIME })],
  ['after 100 that are over', 'ok', {}, many(100, { end: NOW })],
])('a closure %s: %s', (_, expected, request, others) => {
  expect(verdict(() => announce(request, others))).toBe(expected);
});

describe('a batch', () => {
  const training = { time: TIME, terms: { durationMinutes: 60 } };
  const classOf = (seats, time = TIME) => ({ time, durationMinutes: 60, seats: many(seats, {}) });

  it.each([
    ['at most 100 trainings', many(101, training), [], [100, 0]],
    ['classes before trainings', [training], [classOf(1)], [0, 1]],
    ['the classes that make 100 with their seats', [], [classOf(49), classOf(49), classOf(0)], [0, 2]],
    ['one class, however large', [], [classOf(100), classOf(0)], [0, 1]],
    ['no seat without its class', [{ ...training, classUuid: 'yoga' }], [], [0, 0]],
    ['nothing that ends as it begins', [], [classOf(1, TIME - HOUR)], [0, 0]],
  ])('holds %s', (_, trainings, classes, expected) => {
    const batch = announce().nextBatch({ trainings, classes });
    expect([batch.trainings.length, batch.classes.length]).toEqual(expected);
  });

  it('changes the closure even when it is empty, so that it is committed', () => {
    const closure = announce();
    closure.nextBatch({ trainings: [], classes: [] });
    expect(closure.state.batches).toBe(1);
  });
});

it('keeps the moment at which it was first cleared', () => {
  const closure = announce();
  closure.markCleared(NOW);
  closure.markCleared(NOW + HOUR);
  expect(closure.state).toMatchObject({ clearedAt: NOW, clearingFor: undefined });
});
