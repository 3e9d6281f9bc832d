import { verdict } from '../../../../test/support/domain.js';
import { HOUR } from '../../time/durations.js';
import { LAST_INSTANT } from '../../time/instant.js';
import { TimeZone } from '../../time/time-zone.js';
import { Activity } from './activity.js';
import { CreditFlow } from './credit-flow.js';
import { openTime, timeAsTrainer } from './open-time.js';
import { reportedSpan } from './reported-span.js';

describe('activity', () => {
  it('counts trainings by how they ended, and the time of those that are not seats', () => {
    const activity = new Activity();
    for (const training of [
      { status: 'scheduled' },
      { status: 'attended' },
      { status: 'attended', classUuid: 'yoga' },
      { status: 'no-show' },
      { status: 'scheduled' },
      { status: 'canceled' },
      { status: 'canceled', canceledLateBy: 'attendee' },
    ])
      activity.countTraining({ durationMinutes: 30, ...training });

    expect(activity).toMatchObject({ trainings: 5, attended: 2, noShows: 1, canceled: 2, bookedHours: 2 });
    expect(activity.lateCancellations).toEqual({ attendee: 1, trainer: 0 });
  });

  it('counts a class once, unless it is canceled', () => {
    const activity = new Activity();
    activity.countOpenTime(4 * HOUR);
    activity.countClass({ status: 'scheduled', durationMinutes: 90, capacity: 8, seats: [{}, {}] });
    activity.countClass({ status: 'canceled', durationMinutes: 60, capacity: 5, seats: [] });
    expect(activity).toMatchObject({
      openHours: 4,
      bookedHours: 1.5,
      classes: { count: 1, capacity: 8, seatsTaken: 2 },
    });
  });

  it('counts credits that were spent and refunded, but no bonus', () => {
    const activity = new Activity();
    for (const [reason, amount] of Object.entries({ booked: -5, refunded: 2, bonus: 1 }))
      activity.countCredits({ reason, amount });
    expect(activity).toMatchObject({ creditsSpent: 5, creditsRefunded: 2 });
  });
});

it("the flow of credits works back from today's balances, with expiries that are not stored yet", () => {
  const flow = new CreditFlow({ start: 10, end: 20 }, 30);
  flow.countAccount({
    userUuid: 'ana',
    entryCount: 9,
    packs: [
      { id: 1, remaining: 6, expiresAt: 15 },
      { id: 2, remaining: 100 },
    ],
  });
  for (const [at, reason, amount] of [
    [9, 'granted', 50],
    [10, 'granted', 20],
    [11, 'imported', 10],
    [12, 'booked', -4],
    [13, 'refunded', 2],
    [14, 'bonus', 1],
    [19, 'removed', -3],
    [20, 'granted', 7],
  ])
    flow.countEntry({ at, reason, amount });

  expect(flow.figures).toEqual({
    opening: 73,
    granted: 20,
    imported: 10,
    refunded: 2,
    bonus: 1,
    spent: 4,
    removed: 3,
    expired: 6,
    outstanding: 93,
  });
});

describe("a trainer's time", () => {
  const created = (role) => ({ type: 'user.created', data: { roles: [role] } });
  const made = (role) => ({ type: 'user.roles-changed', data: { roles: [role] } });
  const [left, returned, invited, signedUp] = ['deactivated', 'reactivated', 'invited', 'signed-up'].map(
    (what) => ({ type: `user.${what}` }),
  );
  const span = (start, end = LAST_INSTANT) => ({ start, end });

  it.each([
    ['never begins for an attendee', [created('attendee')], []],
    ['runs from being added', [created('trainer'), invited], [span(0)]],
    ['ends when they are erased', [created('trainer'), { type: 'user.erased' }], [span(0, 1)]],
    ['lasts while they have the role', [signedUp, made('trainer'), made('admin'), invited], [span(1, 2)]],
    [
      'pauses while they are deactivated',
      [created('trainer'), left, invited, returned],
      [span(0, 1), span(3)],
    ],
  ])('%s', (_, history, expected) => {
    expect(timeAsTrainer(history.map((event, at) => ({ ...event, at })))).toEqual(expected);
  });

  const at = (hour) => Date.parse('2027-03-10T00:00Z') + hour * HOUR;

  it.each([
    ['as it is', 4, {}],
    ['with an hour opened', 5, { openedHours: [at(15)] }],
    ['with one closed inside and one outside', 3, { closedHours: [at(10), at(20)] }],
    ['with time off over a closed hour', 2, { closedHours: [at(12)], timeOff: [span(at(11), at(18))] }],
    ['for one who left and came back', 2, { tenure: [span(0, at(10)), span(at(12))] }],
    ['for one who had left before', 0, { tenure: [span(0, 1)] }],
  ])(
    'from 09:00 to 13:00, %s, is %i open hours',
    (_, expected, { tenure = [span(0)], timeOff = [], ...calendar }) => {
      const hours = {
        schedule: {
          timeZone: 'UTC',
          weeklyHours: ['tuesday', 'wednesday', 'thursday'].map((day) => ({
            day,
            from: '09:00',
            to: '13:00',
          })),
        },
        calendar: { openedHours: [], closedHours: [], ...calendar },
        timeOff,
      };
      expect(openTime(hours, tenure, span(at(0), at(24)))).toBe(expected * HOUR);
    },
  );
});

describe('a report in March', () => {
  const spanFor = (range) => reportedSpan(range, TimeZone.named('UTC'), Date.parse('2027-03-10'));

  it.each([
    [{}, '2027-03-01', '2027-04-01'],
    [{ from: '2028-02-10' }, '2028-02-10', '2028-03-01'],
    [{ to: '2026-12-10' }, '2026-12-01', '2026-12-11'],
    [{ to: Date.parse('2027-02-01') }, '2027-01-01', '2027-02-01'],
    [{ from: '2028-01-01', to: '2028-12-31' }, '2028-01-01', '2029-01-01'],
  ])('for %j runs from %s until %s', (range, start, end) => {
    expect(spanFor(range)).toEqual({ start: Date.parse(start), end: Date.parse(end) });
  });

  it('covers at most 366 days', () => {
    expect(verdict(() => spanFor({ from: '2028-01-01', to: '2029-01-01' }))).toBe('invalid to');
  });
});
