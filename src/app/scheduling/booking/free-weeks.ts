import { DomainError } from '../../../domain/errors.js';
import { timesToBook, weeklyDates } from '../../../domain/scheduling/training/weekly.js';
import type { Instant } from '../../../domain/time/instant.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import type { SchedulingTransaction } from '../scheduling.unit-of-work.js';

export interface Repeat {
  readonly weeks: number;
  /** Books the other dates, instead of refusing them all. */
  readonly skipUnavailable?: boolean;
}

/** The weekly times from `first` on that `check` does not refuse. One refusal lists every date in the way. */
export async function freeWeeks(
  { schedules }: SchedulingTransaction,
  first: { trainerUuid: string; time: Instant },
  { weeks, skipUnavailable = false }: Repeat,
  check: (time: Instant) => Promise<void>,
): Promise<Instant[]> {
  const { timeZone } = await schedules.get(first.trainerUuid);
  const checked = weeklyDates(first.time, weeks, TimeZone.named(timeZone)).map(async (date) => {
    try {
      if (!date.obstacle) await check(date.time);
      return date;
    } catch (error) {
      if (error instanceof DomainError && error.kind === 'conflict') return { ...date, obstacle: error };
      throw error;
    }
  });
  return timesToBook(await Promise.all(checked), skipUnavailable);
}
