import { isStillToCome } from '../../scheduling/training/cancel-balance.js';
import type { TrainingState } from '../../scheduling/training/state.js';
import { HOUR } from '../../time/durations.js';
import type { Instant } from '../../time/instant.js';
import type { Notice } from './notice.js';

type Remindable = Pick<TrainingState, 'status' | 'time' | 'bookedAt'>;
type Reminded = Pick<Notice, 'givenAt' | 'time'>;

export function isReminderDue(
  training: Remindable,
  earlier: Reminded | undefined,
  reminderHours: number,
  now: Instant,
): boolean {
  const dueAt = training.time - reminderHours * HOUR;
  if (!isStillToCome(training, now) || now < dueAt || training.bookedAt > dueAt) return false;
  return !earlier || isOutdated(earlier, training, reminderHours);
}

/** A training that has moved so far that its reminder came too early gets one for its new time. */
export function isOutdated(reminder: Reminded, { time }: Remindable, reminderHours: number): boolean {
  return reminder.time !== time && reminder.givenAt < time - reminderHours * HOUR;
}
