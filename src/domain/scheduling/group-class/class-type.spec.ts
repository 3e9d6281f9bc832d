import { verdict } from '../../../../test/support/domain.js';
import { classDetails, ClassType } from './class-type.js';

const USUAL = { name: 'Vinyasa', durationMinutes: 60, capacity: 12 };
const vinyasa = (details = {}) => ClassType.add('vinyasa', { ...USUAL, ...details });

it.each([
  [{ color: '#2F9e44', credits: 0 }, 'ok'],
  [{ color: '#2f9' }, 'invalid color'],
  [{ name: '' }, 'invalid name'],
  [{ capacity: 101 }, 'invalid capacity'],
  [{ durationMinutes: 0 }, 'invalid durationMinutes'],
  [{ credits: -1 }, 'invalid credits'],
])('a class type with %j, new or changed: %s', (details, expected) => {
  expect(verdict(() => vinyasa(details))).toBe(expected);
  expect(verdict(() => vinyasa().change(details))).toBe(expected);
});

it('records only what has changed, and can lose its color', () => {
  const type = ClassType.restore(vinyasa({ color: '#2f9e44' }).state);
  type.change({ name: 'Vinyasa' });
  type.change({ color: null, capacity: 12 });
  expect(type.state.color).toBeUndefined();
  expect(type.events).toMatchObject([{ type: 'class-type.changed', data: { fields: ['color'] } }]);
});

it.each([
  [{}, { credits: 2 }, { ...USUAL, credits: 2 }],
  [{ capacity: 4, credits: 0 }, { credits: 2 }, { ...USUAL, capacity: 4, credits: 0 }],
  [USUAL, undefined, { ...USUAL, credits: 1 }],
])('a class given %j, of a type with %j', (given, type, expected) => {
  expect(classDetails(given, type && vinyasa(type).state)).toEqual(expected);
});

it('gives no details when it is retired, and without one they are required', () => {
  expect(verdict(() => classDetails(USUAL, vinyasa({ active: false }).state))).toBe('class-type-retired');
  expect(verdict(() => classDetails({ ...USUAL, capacity: undefined }, undefined))).toBe('invalid capacity');
});
