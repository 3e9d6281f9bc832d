import { admin, ana, aTraining, tom } from '../../../test/support/domain.js';
import { visibleParties } from './side.js';
import { calendarsOf } from './training/booking.js';

it.each([
  ['an admin', {}, admin, [{}]],
  ['an admin', { attendeeUuid: 'ana' }, admin, [{ attendeeUuid: 'ana' }]],
  ['Ana', {}, ana, [{ attendeeUuid: 'ana' }]],
  ['Ana', { trainerUuid: 'tom' }, ana, [{ attendeeUuid: 'ana', trainerUuid: 'tom' }]],
  ['Ana', { attendeeUuid: 'ben' }, ana, []],
  ['Tom', {}, tom, [{ attendeeUuid: 'tom' }, { trainerUuid: 'tom' }]],
  ['Tom', { attendeeUuid: 'ana' }, tom, [{ attendeeUuid: 'ana', trainerUuid: 'tom' }]],
  ['Tom', { trainerUuid: 'priya' }, tom, [{ attendeeUuid: 'tom', trainerUuid: 'priya' }]],
  ['Tom', { attendeeUuid: 'ana', trainerUuid: 'priya' }, tom, []],
])('when %s lists %j, only what they may see is searched', (_, wanted, actor, expected) => {
  expect(visibleParties(actor, wanted)).toEqual(expected);
});

it.each([
  ['a training', { tom: 'trainer', ana: 'attendee' }, undefined],
  ['a seat', { ana: 'attendee' }, 'yoga'],
])('%s is in the calendars of %j', (_, expected, classUuid) => {
  const calendars = calendarsOf(aTraining({ classUuid }).state);
  expect(Object.fromEntries(calendars.map(([owner, side]) => [owner.uuid, side]))).toEqual(expected);
});
