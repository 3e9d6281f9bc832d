import { admin, ana, anaAsAdmin, hoursBefore, TIME, tom } from '../../../../test/support/domain.js';
import { inMemoryStudio } from '../../../../test/support/in-memory-studio.js';
import { CancelTraining, CancelTrainingHandler } from './cancel-training.command.js';

/** Ana has spent all her credits on the training, so her balance is the refund. */
async function setUp({ cost = 1, ...settings }, now) {
  const studio = await inMemoryStudio({ now: hoursBefore(1000), credits: cost, cost, settings });
  const { uuid } = await studio.book(ana);
  studio.clock.time = now;
  return {
    ...studio,
    uuid,
    cancel: (actor, options?) =>
      new CancelTrainingHandler(studio.unitOfWork).execute(new CancelTraining(actor, uuid, options)),
    reservations: async () => [...(await studio.reserved(ana)), ...(await studio.reserved(tom))],
  };
}

const FOR_HER = { requestedBy: 'attendee' };

describe.each([
  // terms, the cost, and the cost with the bonus
  [{ cost: 1, freeCancelHours: 24, lateCancelBonus: 1 }, 1, 2],
  [{ cost: 3, freeCancelHours: 48, lateCancelBonus: 2 }, 3, 5],
  [{ cost: 2, freeCancelHours: 1, lateCancelBonus: 0 }, 2, 2],
])('on the terms %j', (terms, cost, withBonus) => {
  const deadline = hoursBefore(terms.freeCancelHours);

  describe.each([
    // who cancels, then the balance if that is in time, and if it is late
    ['the attendee', cost, 0, ana, {}],
    ['the attendee, who is an admin too', cost, 0, anaAsAdmin, {}],
    ['the trainer', cost, withBonus, tom, {}],
    ['an admin', cost, withBonus, admin, {}],
    ['the trainer, at her wish', cost, 0, tom, FOR_HER],
    ['an admin, at her wish', cost, 0, admin, FOR_HER],
    ['the trainer, at her wish and waived', cost, cost, tom, { ...FOR_HER, waive: true }],
    ['an admin, waived', cost, cost, admin, { waive: true }],
  ])('canceled by %s', (_, inTime, late, actor, options) => {
    it.each([
      ['weeks ahead', inTime, hoursBefore(500)],
      ['a millisecond before the deadline', inTime, deadline - 1],
      ['at the deadline', inTime, deadline],
      ['a millisecond after the deadline', late, deadline + 1],
      ['at the last moment', late, TIME - 1],
    ])('%s leaves a balance of %i and a free slot', async (_, balance, now) => {
      const { cancel, reservations, ...studio } = await setUp(terms, now);
      await cancel(actor, options);
      expect(await studio.balance()).toBe(balance);
      expect(await reservations()).toEqual([]);
    });
  });
});

it('writes the refund and the bonus apart, naming who canceled', async () => {
  const { cancel, ...studio } = await setUp({ cost: 3, lateCancelBonus: 2 }, hoursBefore(2));
  await cancel(tom);
  expect((await studio.ledger()).slice(2)).toMatchObject([
    { reason: 'refunded', amount: 3, byUuid: 'tom', trainingUuid: studio.uuid },
    { reason: 'bonus', amount: 2, byUuid: 'tom', trainingUuid: studio.uuid },
  ]);
});

it('refunds once', async () => {
  const { cancel, ...studio } = await setUp({}, hoursBefore(48));
  await cancel(ana);
  await expect(cancel(ana)).rejects.toMatchObject({ slug: 'training-already-canceled' });
  expect(await studio.balance()).toBe(1);
});

it('touches neither calendars nor account when the training refuses', async () => {
  const { cancel, reservations, ...studio } = await setUp({}, TIME);
  await expect(cancel(tom)).rejects.toMatchObject({ slug: 'training-started' });
  expect((await studio.ledger()).map(({ reason }) => reason)).toEqual(['granted', 'booked']);
  expect(await reservations()).toHaveLength(2);
});
