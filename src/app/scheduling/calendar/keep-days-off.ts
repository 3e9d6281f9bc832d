import { onSameDaysIn } from '../../../domain/scheduling/time-off/time-off.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import type { SchedulingTransaction } from '../scheduling.unit-of-work.js';

/**
 * Follows a change of time zone: a trainer's, or the studio's, which is that of every trainer without weekly hours.
 * Like new weekly hours, it leaves bookings as they are.
 */
export async function keepDaysOff(
  { timeOff, schedules }: SchedulingTransaction,
  trainerUuid?: string,
): Promise<void> {
  for (const before of await timeOff.notOverYet(trainerUuid)) {
    const { timeZone } = await schedules.get(before.trainerUuid);
    const after = onSameDaysIn(TimeZone.named(timeZone), before);
    if (after !== before) await timeOff.replace(after);
  }
}
