import { DAY } from '../../time/durations.js';
import type { Instant } from '../../time/instant.js';
import { isLate, type Terms } from '../terms.js';

/** What the attendee gets on top of the cost, when the studio cancels. */
export interface Compensation {
  readonly bonus: number;
  /** The credits that come back are good for at least 30 more days. */
  readonly furtherDays: boolean;
}

export const NO_COMPENSATION: Compensation = { bonus: 0, furtherDays: false };

/** Staff set a training's time, and its attendee has neither chosen nor approved it. */
export interface SetByStaff {
  readonly at: Instant;
  /** What canceling would have cost the studio just before it moved the training instead. */
  readonly alreadyOwed?: Compensation;
}

interface Compensable {
  readonly time: Instant;
  readonly terms: Terms;
  readonly setByStaff?: SetByStaff;
}

/** What the studio owes if it cancels at `now`. */
export function compensationOwed(training: Compensable, now: Instant): Compensation {
  const { time, terms, setByStaff } = training;
  const alreadyOwed = setByStaff?.alreadyOwed ?? NO_COMPENSATION;
  if (!attendeeReliesOn(training, now)) return alreadyOwed;
  return { bonus: isLate(time, terms, now) ? terms.lateCancelBonus : alreadyOwed.bonus, furtherDays: true };
}

/** Canceling at `now` is late and would pay a bonus, had staff not set the time as they did. */
export function isBonusWithheld(training: Compensable, now: Instant): boolean {
  const { time, terms } = training;
  return isLate(time, terms, now) && terms.lateCancelBonus > 0 && compensationOwed(training, now).bonus === 0;
}

/** A time that staff have only just set does not count, or they could create credits by setting one and canceling. */
function attendeeReliesOn({ time, terms, setByStaff }: Compensable, now: Instant): boolean {
  return !setByStaff || (now - setByStaff.at >= DAY && !isLate(time, terms, setByStaff.at));
}

export function movedByStaff(training: Compensable, now: Instant): SetByStaff {
  return { at: now, alreadyOwed: compensationOwed(training, now) };
}
