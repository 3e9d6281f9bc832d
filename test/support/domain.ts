import { FREE } from '../../src/domain/billing/funding.js';
import { DomainError } from '../../src/domain/errors.js';
import { Training } from '../../src/domain/scheduling/training/training.js';
import { HOUR } from '../../src/domain/time/durations.js';

const person = (uuid, ...roles) => ({ kind: 'person', uuid, roles });

export const ana = person('ana', 'attendee');
export const tom = person('tom', 'trainer');
export const admin = person('admin', 'admin');
export const anaAsAdmin = person('ana', 'attendee', 'trainer', 'admin');
export const otherAttendee = person('ben', 'attendee');
export const otherTrainer = person('priya', 'trainer');

/** When `aTraining` starts. */
export const TIME = Date.parse('2027-03-10T10:00:00Z');
export const hoursBefore = (hours: number) => TIME - hours * HOUR;

export const paidFrom = (allocation) => ({ kind: 'credits', allocation });

/** Ana's training with Tom, on the default terms, paid from a pack that never expires. */
export function aTraining({ terms = {}, ...state } = {}) {
  const { cost = 1 } = terms;
  return Training.restore({
    uuid: 'training',
    attendeeUuid: ana.uuid,
    trainerUuid: tom.uuid,
    time: TIME,
    terms: { durationMinutes: 60, bufferMinutes: 0, cost, freeCancelHours: 24, lateCancelBonus: 1, ...terms },
    notes: '',
    status: 'scheduled',
    funding: cost > 0 ? paidFrom([{ packId: 1, amount: cost }]) : FREE,
    bookedAt: hoursBefore(1000),
    revision: 0,
    ...state,
  });
}

/** `ok`, or the slug of the refusal. For `invalid-request`, which many share, the field at fault instead. */
export function verdict(action: () => unknown) {
  try {
    action();
    return 'ok';
  } catch (error) {
    if (!(error instanceof DomainError)) throw error;
    return error.slug === 'invalid-request' ? `invalid ${error.details.field}` : error.slug;
  }
}

/** The refusal itself, for a look at its details. Nothing, if `action` is allowed. */
export function refusalOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (!(error instanceof DomainError)) throw error;
    return error;
  }
}
