import {
  admin,
  ana,
  hoursBefore,
  otherAttendee,
  otherTrainer,
  TIME,
  tom,
} from '../../../../test/support/domain.js';
import { inMemoryStudio } from '../../../../test/support/in-memory-studio.js';
import { HOUR } from '../../../domain/time/durations.js';

const FOR_ANA = { userUuid: ana.uuid };
const NIGHT = TIME + 12 * HOUR;

it.each([
  // who books, what they send, the cost, and what funds it
  ['the attendee', ana, {}, 1, 'credits'],
  ['the attendee, for all her credits', ana, {}, 5, 'credits'],
  ['the attendee, at no cost', ana, {}, 0, 'free'],
  ['the trainer', tom, FOR_ANA, 2, 'credits'],
  ['an admin, outside the open hours', admin, { ...FOR_ANA, time: NIGHT, outsideHours: true }, 1, 'credits'],
])('a booking by %s takes the time in both calendars, and the cost', async (_, actor, form, cost, kind) => {
  const studio = await inMemoryStudio({ credits: 5, cost });
  const { time = TIME } = form;

  const { uuid } = await studio.book(actor, form);

  expect(await studio.trainings()).toMatchObject([
    { uuid, time, attendeeUuid: 'ana', trainerUuid: 'tom', funding: { kind } },
  ]);
  expect([await studio.reserved(ana), await studio.reserved(tom)]).toEqual([[time], [time]]);
  expect(await studio.balance()).toBe(5 - cost);
});

it.each([
  // the refusal, the studio, what happened before, who books, and what they send
  ['insufficient-balance', { credits: 1, cost: 2 }, undefined, ana, {}],
  ['time-in-past', { now: TIME }, undefined, ana, {}],
  ['hour-not-available', {}, undefined, ana, { time: NIGHT }],
  ['hour-not-available', {}, (studio) => studio.book(otherAttendee), ana, {}],
  ['hour-not-available', { now: hoursBefore(2000) }, undefined, tom, FOR_ANA],
  ['free-training-limit', { cost: 0 }, (studio) => studio.book(ana, { time: TIME + HOUR }), ana, {}],
  ['trainer-required', {}, (studio) => studio.addPerson(otherTrainer), ana, {}],
  ['trainer-not-found', {}, undefined, ana, { trainerUuid: 'ben' }],
  ['forbidden', {}, undefined, otherAttendee, FOR_ANA],
  ['forbidden', {}, undefined, ana, { time: NIGHT, outsideHours: true }],
])('%s (case %#) changes nothing', async (slug, options, before, actor, form) => {
  const studio = await inMemoryStudio(options);
  await before?.(studio);
  const state = () =>
    Promise.all([studio.trainings(), studio.ledger(), studio.reserved(ana), studio.reserved(tom)]);
  const was = await state();

  await expect(studio.book(actor, form)).rejects.toMatchObject({ slug });

  expect(await state()).toEqual(was);
});

it('a repeat gets the first answer, even when the studio no longer has only one trainer', async () => {
  const studio = await inMemoryStudio();
  const first = await studio.book(ana, {}, 'a key');
  await studio.addPerson(otherTrainer);

  expect(await studio.book(ana, {}, 'a key')).toEqual(first);
  expect(await studio.balance()).toBe(4);
});

it('a dry run says what it would cost, and stores nothing', async () => {
  const studio = await inMemoryStudio({ cost: 2 });

  const { preview } = await studio.book(ana, {}, undefined, true);

  expect(preview).toMatchObject({ credits: 2, balanceAfter: 3, nonRefundable: 0 });
  expect([await studio.trainings(), await studio.balance()]).toEqual([[], 5]);
});
