import { Injectable } from '@nestjs/common';
import { onSameDaysIn } from '../../../domain/scheduling/time-off/time-off.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import type { TimeZoneListener } from '../../studio/change-studio.command.js';
import type { Transaction } from '../../unit-of-work.js';
import { type SchedulingTransaction, SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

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

@Injectable()
export class KeepDaysOff implements TimeZoneListener {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  timeZoneChanged(transaction: Transaction): Promise<void> {
    return keepDaysOff(this.unitOfWork.join(transaction));
  }
}
