import { verdict } from '../../../test/support/domain.js';
import { TrainingType } from '../scheduling/training-type.js';
import { assertSignUpOpen, DEFAULT_SETTINGS, Studio } from './studio.js';

it.each([
  [{ bookingHorizonWeeks: 104, freeCancelHours: 0, selfSignUp: false }, 'ok'],
  [{ name: 'Northside', bookingHorizonWeeks: 105 }, 'invalid bookingHorizonWeeks'],
  [{ freeCancelHours: -1 }, 'invalid freeCancelHours'],
  [{ lateCancelBonus: 0.5 }, 'invalid lateCancelBonus'],
  [{ name: ' ' }, 'invalid name'],
  [{ timeZone: 'Nowhere' }, 'invalid timeZone'],
])('changing the studio with %j: %s', (changes, expected) => {
  const studio = new Studio(DEFAULT_SETTINGS);
  expect(verdict(() => studio.change(changes))).toBe(expected);
  expect(studio.settings).toEqual({ ...DEFAULT_SETTINGS, ...(expected === 'ok' && changes) });
});

it('records nothing when no setting differs', () => {
  const studio = new Studio(DEFAULT_SETTINGS);
  studio.change({ freeCancelHours: 24, name: undefined });
  expect(studio.events).toEqual([]);
});

it.each([
  [{ credits: 0 }, 'ok'],
  [{ credits: -1 }, 'invalid credits'],
  [{ durationMinutes: 0 }, 'invalid durationMinutes'],
  [{ durationMinutes: 1441 }, 'invalid durationMinutes'],
  [{ name: ' ' }, 'invalid name'],
  [{ bufferMinutes: 241 }, 'invalid bufferMinutes'],
])('a training type with %j: %s', (details, expected) => {
  expect(verdict(() => TrainingType.add('type', { name: 'Stretch', durationMinutes: 30, ...details }))).toBe(
    expected,
  );
});

it('records which settings changed', () => {
  const studio = new Studio(DEFAULT_SETTINGS);
  studio.change({ freeCancelHours: 24, reminderHours: 2 });
  expect(studio.events).toEqual([{ type: 'studio.changed', data: { fields: ['reminderHours'] } }]);
});

it.each([
  ['by default', 'ok', {}, true],
  ['before there is an admin', 'sign-up-closed', {}, false],
  ['when it is turned off', 'sign-up-closed', { selfSignUp: false }, true],
])('signing up %s: %s', (_, expected, settings, hasAdmin) => {
  expect(verdict(() => assertSignUpOpen({ ...DEFAULT_SETTINGS, ...settings }, hasAdmin))).toBe(expected);
});
