import { admin, ana, anaAsAdmin, aTraining, TIME, tom, verdict } from '../../../../test/support/domain.js';

it.each([
  ['its trainer, at the start', 'ok', tom, TIME, 'scheduled'],
  ['an admin, as a correction', 'ok', admin, TIME, 'no-show'],
  ['its trainer, just before the start', 'training-not-started', tom, TIME - 1, 'scheduled'],
  ['its attendee', 'forbidden', ana, TIME, 'scheduled'],
  ['its attendee, who is an admin too', 'forbidden', anaAsAdmin, TIME, 'no-show'],
  ['its trainer, once it is canceled', 'training-already-canceled', tom, TIME, 'canceled'],
])('marked as attended by %s: %s', (_, expected, actor, now, status) => {
  const training = aTraining({ status });
  expect(verdict(() => training.markAttendance(actor, 'attended', now))).toBe(expected);
  expect(training.state.status).toBe(expected === 'ok' ? 'attended' : status);
});

it('is recorded once, and ends a proposal that nobody answered', () => {
  const training = aTraining({ proposal: { time: TIME + 1, by: 'attendee' } });
  training.markAttendance(tom, 'no-show', TIME);
  training.markAttendance(tom, 'no-show', TIME);
  expect(training.state).toMatchObject({ proposal: undefined, revision: 1 });
  expect(training.events).toMatchObject([
    { type: 'training.attendance-marked', data: { time: TIME, status: 'no-show' } },
  ]);
});
