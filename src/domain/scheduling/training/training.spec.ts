import {
  admin,
  ana,
  anaAsAdmin,
  aTraining,
  paidFrom,
  hoursBefore,
  refusalOf,
  TIME,
  tom,
  verdict,
} from '../../../../test/support/domain.js';
import { DAY, HOUR } from '../../time/durations.js';
import { canBeMoved } from './move-approval.js';

const EARLY = hoursBefore(72);
const LATE = hoursBefore(2);
const LATER = TIME + 2 * DAY;
const NEEDS_APPROVAL = 'reschedule-needs-approval';
const expiringAt = (expiresAt) => ({ funding: paidFrom([{ packId: 1, amount: 1, expiresAt }]) });

describe('a direct move', () => {
  it.each([
    ['by the attendee at the deadline', 'ok', ana, hoursBefore(24), {}],
    ['by the attendee just after it', NEEDS_APPROVAL, ana, hoursBefore(24) + 1, {}],
    ['by the trainer at the deadline', 'ok', tom, hoursBefore(24), {}],
    ['by the trainer just after it', NEEDS_APPROVAL, tom, hoursBefore(24) + 1, {}],
    ['by an admin when it is late', NEEDS_APPROVAL, admin, LATE, {}],
    ['by the trainer to 24 hours from now', 'ok', tom, EARLY, { time: EARLY + DAY }],
    ['by the trainer to a time that is late', NEEDS_APPROVAL, tom, EARLY, { time: EARLY + DAY - 1 }],
    ['by the attendee to a time that is late', 'ok', ana, EARLY, { time: EARLY + HOUR }],
    ['by the trainer at her wish, late', 'ok', tom, LATE, { requestedBy: 'attendee' }],
    ['by the attendee at her own wish, late', 'forbidden', anaAsAdmin, LATE, { requestedBy: 'attendee' }],
    ['by the trainer outside the hours', 'ok', tom, EARLY, { outsideHours: true }],
    ['by the attendee outside the hours', 'forbidden', ana, EARLY, { outsideHours: true }],
    ['to this very moment', 'time-in-past', ana, EARLY, { time: EARLY }],
    ['to centuries ahead', 'invalid time', ana, EARLY, { time: Date.parse('2400-01-01') }],
    ['with a NUL in its note', 'invalid notes', ana, EARLY, { notes: '\0' }],
    ['with too long a note', 'note-too-long', ana, EARLY, { notes: 'x'.repeat(1001) }],
    ['at the start', 'training-started', admin, TIME, { requestedBy: 'attendee' }],
  ])('%s: %s', (_, expected, actor, now, details) => {
    const training = aTraining();
    const move = { time: LATER, ...details };
    expect(verdict(() => training.reschedule(actor, move, now))).toBe(expected);
    expect(training.state.time).toBe(expected === 'ok' ? move.time : TIME);
    expect(training.events).toHaveLength(expected === 'ok' ? 1 : 0);
  });

  it.each([
    ['the attendee, to just before', 'ok', ana, LATER - 1],
    ['the attendee, to', NEEDS_APPROVAL, ana, LATER],
    ['the trainer, to', 'ok', tom, LATER],
  ])("by %s the credit's expiry: %s", (_, expected, actor, time) => {
    expect(verdict(() => aTraining(expiringAt(LATER)).reschedule(actor, { time }, EARLY))).toBe(expected);
  });

  it.each([
    [undefined, 'Leg day'],
    ['Arms', 'Arms'],
    ['', ''],
  ])('with the notes %j leaves %j', (notes, expected) => {
    const training = aTraining({ notes: 'Leg day' });
    training.reschedule(ana, { time: LATER, notes }, EARLY);
    expect(training.state.notes).toBe(expected);
  });

  it('moves the deadline for cancelling with it', () => {
    const training = aTraining();
    training.reschedule(ana, { time: LATER }, EARLY);
    expect(training.cancel(ana, {}, LATE).funding).toEqual(paidFrom([{ packId: 1, amount: 1 }]));
  });

  it('to the same time is no move', () => {
    const training = aTraining();
    training.reschedule(ana, { time: TIME, notes: 'Arms' }, EARLY);
    expect(training.events).toMatchObject([
      { type: 'training.notes-changed', data: { time: TIME, by: 'attendee', revision: 1 } },
    ]);
  });
});

describe('a proposal', () => {
  function proposedBy(actor, move = {}) {
    const training = aTraining({ notes: 'Leg day' });
    training.proposeReschedule(actor, { time: LATER, ...move }, LATE);
    return training;
  }

  it.each([
    ['the attendee', 'the trainer', 'ok', ana, tom],
    ['the attendee', 'an admin', 'ok', ana, admin],
    ['the trainer', 'the attendee', 'ok', tom, ana],
    ['the attendee', 'herself', 'cannot-approve-own-proposal', ana, ana],
    ['the attendee', 'herself as an admin', 'cannot-approve-own-proposal', ana, anaAsAdmin],
    ['the trainer', 'an admin', 'cannot-approve-own-proposal', tom, admin],
  ])('by %s, approved by %s: %s', (_, __, expected, proposer, approver) => {
    const training = proposedBy(proposer);
    expect(verdict(() => training.approveReschedule(approver, undefined, LATE))).toBe(expected);
    expect(training.state.time).toBe(expected === 'ok' ? LATER : TIME);
  });

  it('changes time and notes only when it is approved', () => {
    const training = proposedBy(ana, { notes: 'Arms' });
    expect(training.state).toMatchObject({ time: TIME, notes: 'Leg day', revision: 1 });

    training.approveReschedule(tom, LATER, LATE);

    expect(training.state).toMatchObject({ time: LATER, notes: 'Arms', proposal: undefined, revision: 2 });
    expect(training.events).toMatchObject([
      { type: 'training.reschedule-proposed', data: { time: TIME, proposedTime: LATER, by: 'attendee' } },
      {
        type: 'training.rescheduled',
        data: { time: LATER, previousTime: TIME, by: 'attendee', approved: true },
      },
    ]);
  });

  it.each([
    ['rejected', (training) => training.rejectReschedule(tom, undefined), TIME],
    ['withdrawn', (training) => training.rejectReschedule(ana, LATER), TIME],
    [
      'overtaken by a direct move',
      (training) => training.reschedule(tom, { time: TIME + HOUR, requestedBy: 'attendee' }, LATE),
      TIME + HOUR,
    ],
  ])('that was %s leaves nothing to approve', (_, end, time) => {
    const training = proposedBy(ana, { notes: 'Arms' });
    end(training);
    expect(verdict(() => training.approveReschedule(tom, undefined, LATE))).toBe('no-reschedule-requested');
    expect(training.state).toMatchObject({ time, notes: 'Leg day' });
  });

  it('that replaced another cannot be answered as if it were the old one', () => {
    const training = proposedBy(ana);
    training.proposeReschedule(ana, { time: LATER + HOUR }, LATE);
    expect(verdict(() => training.approveReschedule(tom, LATER, LATE))).toBe('proposal-changed');
    expect(verdict(() => training.rejectReschedule(tom, LATER))).toBe('proposal-changed');
    expect(training.state.proposal.time).toBe(LATER + HOUR);
  });

  it.each([
    ['the proposed time', 'hour-not-available', hoursBefore(1), hoursBefore(1)],
    ["the training's start", 'training-started', LATER, TIME],
  ])('cannot be approved once %s has come', (_, slug, time, now) => {
    expect(verdict(() => proposedBy(ana, { time }).approveReschedule(tom, undefined, now))).toBe(slug);
  });

  it.each([
    ['moved', (training) => training.reschedule(ana, { time: LATER }, LATE)],
    ['proposed', (training) => training.proposeReschedule(ana, { time: LATER }, LATE)],
    ['approved', (training) => training.approveReschedule(tom, undefined, LATE)],
    ['rejected', (training) => training.rejectReschedule(tom, undefined)],
  ])('ends with a cancellation, after which nothing is %s', (_, action) => {
    const training = proposedBy(ana);
    training.cancel(tom, {}, LATE);
    expect(training.state.proposal).toBeUndefined();
    expect(verdict(() => action(training))).toBe('training-already-canceled');
  });
});

it.each([
  ['a training to come', 'ok', {}, EARLY],
  ['one that has started', 'training-started', {}, TIME],
  ['a canceled one', 'training-already-canceled', { status: 'canceled' }, EARLY],
  ['a seat', 'seat-cannot-move', { classUuid: 'yoga' }, EARLY],
])('moving %s is offered only if it is allowed: %s', (_, expected, state, now) => {
  const training = aTraining(state);
  expect(canBeMoved(training.state, now)).toBe(expected === 'ok');
  expect(verdict(() => training.proposeReschedule(ana, { time: LATER }, now))).toBe(expected);
});

it.each([
  ['the trainer', 'trainer', undefined],
  ['the trainer, at her wish,', 'attendee', 'attendee'],
])("a move that %s makes is the %s's", (_, by, requestedBy) => {
  const training = aTraining();
  training.reschedule(tom, { time: LATER, requestedBy }, EARLY);
  expect(training.events).toMatchObject([{ data: { time: LATER, previousTime: TIME, by, approved: false } }]);
});

it('a move needs approval if any of the credits that paid will have expired', () => {
  const training = aTraining({
    funding: paidFrom([
      { packId: 1, amount: 1, expiresAt: LATER },
      { packId: 2, amount: 1 },
    ]),
  });
  expect(verdict(() => training.reschedule(ana, { time: LATER }, EARLY))).toBe(NEEDS_APPROVAL);
});

it('an answer to a proposal names the time that was proposed', () => {
  const training = aTraining({ proposal: { time: LATER, by: 'attendee' } });
  expect(refusalOf(() => training.rejectReschedule(tom, TIME)).details).toEqual({
    proposedTime: '2027-03-12T10:00:00.000Z',
  });
  training.rejectReschedule(tom, LATER);
  expect(training.events).toMatchObject([
    { type: 'training.reschedule-rejected', data: { time: TIME, proposedTime: LATER, by: 'trainer' } },
  ]);
});
