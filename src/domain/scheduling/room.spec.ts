import { TIME, verdict } from '../../../test/support/domain.js';
import { Room } from './room.js';

it.each([
  [{ name: 'Loft' }, 'ok'],
  [{ name: 'Loft', capacity: null }, 'ok'],
  [{ name: ' ' }, 'invalid name'],
  [{ name: 'Loft', capacity: 0 }, 'invalid capacity'],
])('adding the room %j: %s', (details, expected) => {
  expect(verdict(() => Room.add('loft', details))).toBe(expected);
});

it.each([
  [{ capacity: 8 }, 'ok', ['capacity'], TIME],
  [{ capacity: null }, 'ok', ['capacity'], TIME],
  [{ capacity: 7 }, 'room-too-small', [], undefined],
  [{ active: false }, 'ok', ['active'], undefined],
  [{ capacity: 10, name: 'Loft' }, 'ok', [], undefined],
])('a room for 10 with a class of 8 to come, changed by %j: %s', (changes, expected, fields, resizedAt) => {
  const room = Room.restore({ uuid: 'loft', name: 'Loft', capacity: 10, active: true });
  expect(verdict(() => room.change(changes, [{ uuid: 'yoga', time: TIME + 1, capacity: 8 }], TIME))).toBe(
    expected,
  );
  expect(room.events.flatMap(({ data }) => data.fields)).toEqual(fields);
  expect(room.state.resizedAt).toBe(resizedAt);
});
