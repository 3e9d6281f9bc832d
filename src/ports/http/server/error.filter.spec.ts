import { english } from '../../../../test/support/english.js';
import { conflict } from '../../../domain/errors.js';
import { message } from '../../../domain/message.js';
import { ErrorFilter } from './error.filter.js';

it('translates the refusals that an error sums up, along with its own', () => {
  const reply = { status: () => reply, type: () => reply, send: vi.fn() };
  const week = { date: '2031-03-25', slug: 'hour-not-available' };
  const error = conflict(week.slug, 'error.weekly.allUnavailable', { dates: week.date }).withDetails({
    unavailable: [{ ...week, message: message('error.calendar.timeOff') }],
  });

  new ErrorFilter({}, { text: english }).answer(error, {}, reply);

  expect(reply.send).toHaveBeenCalledWith({
    slug: 'hour-not-available',
    message: 'These dates are not available: 2031-03-25. Choose another time.',
    details: { unavailable: [{ ...week, message: 'The trainer has time off then. Choose another time.' }] },
  });
});
