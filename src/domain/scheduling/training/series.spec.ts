import { ana, paidFrom, tom } from '../../../../test/support/domain.js';
import { Series } from './series.js';

const aSeries = () =>
  Series.restore({ uuid: 'series', attendeeUuid: 'ana', trainerUuid: 'tom', trainingUuids: ['a', 'b', 'c'] });
const funding = paidFrom([
  { packId: 1, amount: 2 },
  { packId: 2, amount: 1 },
]);

it.each([
  [ana, undefined, 'attendee'],
  [tom, undefined, 'trainer'],
  [tom, 'attendee', 'attendee'],
])('a cancellation records all that went back, and for which side (case %#)', (actor, requestedBy, by) => {
  const series = aSeries();
  const reversals = [
    { trainingUuid: 'a', bonus: 0 },
    { trainingUuid: 'b', funding, bonus: 1 },
    { trainingUuid: 'c', funding, bonus: 0 },
  ];

  series.recordCancellation(reversals, actor, requestedBy);

  expect(series.events).toMatchObject([
    { type: 'series.canceled', data: { trainingUuids: ['a', 'b', 'c'], by, creditsBack: 7 } },
  ]);
});
