import { refusalOf } from '../../../../test/support/domain.js';
import { english } from '../../../../test/support/english.js';
import { HOUR, MINUTE, SECOND } from '../../time/durations.js';
import { afterFailure, ATTEMPT_LIMIT, claimed, newDelivery, sentAgain } from './delivery.js';

const fresh = newDelivery('d', { channel: 'mail', recipientUuid: 'ana', topic: 'reminder' }, 0);

function failUntilGivenUp() {
  const waits = [];
  let delivery = fresh;
  while (delivery.dueAt !== undefined) {
    const now = delivery.dueAt;
    delivery = afterFailure(claimed(delivery, now), 'refused', now);
    if (delivery.dueAt !== undefined) waits.push(delivery.dueAt - now);
  }
  return { waits, delivery };
}

it('retries within a minute, then ever more slowly, and gives up after about a day', () => {
  const { waits, delivery } = failUntilGivenUp();

  expect(waits[0]).toBeLessThan(MINUTE / 2);
  expect(waits).toEqual(waits.toSorted((a, b) => a - b));
  expect(Math.round(delivery.failedAt / HOUR)).toBe(24);
});

it('starts anew when it is sent again, which only a failed one can be', () => {
  const again = sentAgain(failUntilGivenUp().delivery, 30 * HOUR);

  expect(again).toMatchObject({ attempts: 0, dueAt: 30 * HOUR, failedAt: undefined });
  expect(english(refusalOf(() => sentAgain(fresh, 0)).reason)).toContain('still being tried');
});

it('comes up again after a claim, but only once the attempt must have ended', () => {
  expect([ATTEMPT_LIMIT, claimed(fresh, HOUR).dueAt - HOUR]).toEqual([30 * SECOND, 45 * SECOND]);
});
