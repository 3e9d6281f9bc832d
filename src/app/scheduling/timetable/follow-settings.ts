import { Injectable } from '@nestjs/common';
import type { SettingsListener } from '../../studio/change-studio.command.js';
import type { Transaction } from '../../unit-of-work.js';
import { keepDaysOff } from '../calendar/keep-days-off.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';
import { TimetableExtender } from './timetable-extender.js';

@Injectable()
export class FollowSettings implements SettingsListener {
  constructor(
    private readonly unitOfWork: SchedulingUnitOfWork,
    private readonly extender: TimetableExtender,
  ) {}

  timeZoneChanged(transaction: Transaction): Promise<void> {
    return keepDaysOff(this.unitOfWork.join(transaction));
  }

  horizonChanging(bookingHorizonWeeks: number): Promise<void> {
    return this.extender.extendDue({ bookingHorizonWeeks });
  }
}
