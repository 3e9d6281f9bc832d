import { HOUR } from '../../time/durations.js';
import { startsToCheck } from './in-the-way.js';

const at = (time) => Date.parse(`2027-03-10T${time}Z`);
const NOW = at('08:00');

it('looks back no further than now', () => {
  const [before] = startsToCheck({ start: at('09:00'), end: at('12:00') }, NOW);
  expect(before.starting).toEqual({ start: NOW + 1, end: at('09:00') });
});

it('looks back as far as the longest training and its buffer reach', () => {
  const start = at('09:00') + 48 * HOUR;
  expect(startsToCheck({ start, end: start + HOUR }, NOW, 501)).toEqual([
    { starting: { start: start - 28 * HOUR, end: start } },
    { starting: { start, end: start + HOUR }, limit: 501 },
  ]);
});

it('leaves a training that has begun to finish', () => {
  expect(startsToCheck({ start: at('07:00'), end: at('12:00') }, NOW, 501)).toEqual([
    { starting: { start: NOW + 1, end: at('12:00') }, limit: 501 },
  ]);
});
