import {
  admin,
  ana,
  anaAsAdmin,
  aTraining,
  hoursBefore,
  TIME,
  tom,
  verdict,
} from '../../../../test/support/domain.js';
import { creditsOf } from '../../billing/funding.js';
import { TimeZone } from '../../time/time-zone.js';
import { canBeCanceledForFree, cancelBalanceDelta, refundIfCanceledBy } from './cancel-balance.js';

describe('the credits that come back', () => {
  describe.each([
    // terms, then what comes back: in time, when the attendee is late, when the studio is late
    [{ cost: 1, freeCancelHours: 24, lateCancelBonus: 1 }, 1, 0, 2],
    [{ cost: 3, freeCancelHours: 48, lateCancelBonus: 2 }, 3, 0, 5],
    [{ cost: 2, freeCancelHours: 1, lateCancelBonus: 0 }, 2, 0, 2],
    [{ cost: 0, freeCancelHours: 24, lateCancelBonus: 0 }, 0, 0, 0],
  ])('on the terms %j', (terms, inTime, attendeeLate, studioLate) => {
    const { state } = aTraining({ terms });
    const deadline = hoursBefore(terms.freeCancelHours);

    it.each([
      ['attendee', 'weeks ahead', inTime, hoursBefore(500)],
      ['attendee', 'a millisecond before the deadline', inTime, deadline - 1],
      ['attendee', 'at the deadline', inTime, deadline],
      ['attendee', 'a millisecond after the deadline', attendeeLate, deadline + 1],
      ['attendee', 'at the last moment', attendeeLate, TIME - 1],
      ['trainer', 'weeks ahead', inTime, hoursBefore(500)],
      ['trainer', 'a millisecond before the deadline', inTime, deadline - 1],
      ['trainer', 'at the deadline', inTime, deadline],
      ['trainer', 'a millisecond after the deadline', studioLate, deadline + 1],
      ['trainer', 'at the last moment', studioLate, TIME - 1],
    ])('the %s cancels %s: %i', (side, _, expected, now) => {
      expect(cancelBalanceDelta(state, side, now)).toBe(expected);
    });
  });

  it('is the cost until the start, where cancelling is always free', () => {
    const { state } = aTraining({ terms: { freeCancelHours: 0 } });
    expect(cancelBalanceDelta(state, 'attendee', TIME - 1)).toBe(1);
    expect(canBeCanceledForFree(state, TIME - 1)).toBe(true);
    expect(canBeCanceledForFree(state, TIME)).toBe(false);
  });

  it('counts elapsed hours when the clocks go forward in between', () => {
    const inNewYork = (wallClock) =>
      TimeZone.named('America/New_York').instantAt(Date.parse(`${wallClock}Z`));
    const { state } = aTraining({ time: inNewYork('2027-03-14T10:00') });
    expect(cancelBalanceDelta(state, 'attendee', inNewYork('2027-03-13T09:00'))).toBe(1);
    expect(cancelBalanceDelta(state, 'attendee', inNewYork('2027-03-13T09:01'))).toBe(0);
  });
});

describe('cancelling', () => {
  it.each([
    ['its attendee, in time', 1, ana, hoursBefore(24)],
    ['its attendee, late', 0, ana, hoursBefore(2)],
    ['its attendee who is an admin too, late', 0, anaAsAdmin, hoursBefore(2)],
    ['its trainer, late', 2, tom, hoursBefore(2)],
    ['an admin, late', 2, admin, hoursBefore(2)],
    ['an admin, after the start', 2, admin, TIME + 1],
  ])('by %s gives the %i that were announced', (_, credits, actor, now) => {
    const training = aTraining();
    expect(refundIfCanceledBy(actor, training.state, now)).toBe(credits);

    const { funding, bonus } = training.cancel(actor, {}, now);

    expect(creditsOf(funding) + bonus).toBe(credits);
    expect(training.state.status).toBe('canceled');
    expect(refundIfCanceledBy(actor, training.state, now)).toBe(0);
  });

  it.each([
    ['its attendee at the start', 'training-started', ana, {}, TIME, {}],
    ['its trainer at the start', 'training-started', tom, {}, TIME, {}],
    ['an admin who attends it, at the start', 'training-started', anaAsAdmin, {}, TIME, {}],
    ['its attendee with a waiver', 'forbidden', ana, { waive: true }, hoursBefore(2), {}],
    ['an admin who attends it, with a waiver', 'forbidden', anaAsAdmin, { waive: true }, hoursBefore(2), {}],
    ['anyone a second time', 'training-already-canceled', admin, {}, hoursBefore(48), { status: 'canceled' }],
  ])('by %s is %s', (_, slug, actor, options, now, state) => {
    const training = aTraining(state);
    const before = training.state;
    expect(verdict(() => training.cancel(actor, options, now))).toBe(slug);
    expect([training.state, training.events]).toEqual([before, []]);
  });

  it.each([
    [{}, { by: 'trainer', late: true, waived: false, refunded: 3, bonus: 2 }],
    [{ requestedBy: 'attendee' }, { by: 'attendee', late: true, waived: false, refunded: 0, bonus: 0 }],
    [
      { requestedBy: 'attendee', waive: true },
      { by: 'attendee', late: false, waived: true, refunded: 3, bonus: 0 },
    ],
  ])('late by the trainer with %j records %j', (options, data) => {
    const training = aTraining({ terms: { cost: 3, lateCancelBonus: 2 } });
    training.cancel(tom, options, hoursBefore(2));
    expect(training.events).toMatchObject([
      { type: 'training.canceled', userUuid: 'ana', trainerUuid: 'tom', data },
    ]);
  });
});

it.each([
  ['the attendee, in time', ana, hoursBefore(24), undefined, false],
  ['the attendee, late', ana, hoursBefore(2), 'attendee', false],
  ['the trainer, late', tom, hoursBefore(2), 'trainer', true],
])('a cancellation by %s remembers whose it was', (_, actor, now, canceledLateBy, furtherDays) => {
  const training = aTraining();
  expect(training.cancel(actor, {}, now)).toMatchObject({ trainingUuid: 'training', furtherDays });
  expect(training.state.canceledLateBy).toBe(canceledLateBy);
});

it('a training that is canceled is canceled by the studio, once', () => {
  const training = aTraining();
  expect(training.cancelByStudio(tom, 'time-off', hoursBefore(2))).toMatchObject({
    bonus: 1,
    furtherDays: true,
  });
  expect(verdict(() => training.cancelByStudio(tom, 'time-off', hoursBefore(2)))).toBe(
    'training-already-canceled',
  );
  expect(training.events).toMatchObject([{ data: { by: 'trainer', cause: 'time-off' } }]);
});

it.each([
  ['in time', true, 'scheduled', hoursBefore(24)],
  ['late', false, 'scheduled', hoursBefore(24) + 1],
  ['a second time', false, 'canceled', hoursBefore(24)],
])('cancelling %s is offered as free: %s', (_, expected, status, now) => {
  expect(canBeCanceledForFree(aTraining({ status }).state, now)).toBe(expected);
});
