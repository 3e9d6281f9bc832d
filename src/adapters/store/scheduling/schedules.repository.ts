import { notFound } from '../../../domain/errors.js';
import { personCalendar } from '../../../domain/scheduling/calendar/calendar.js';
import {
  emptySchedule,
  type Schedule,
  type ScheduleRepository,
  type ScheduleState,
} from '../../../domain/scheduling/calendar/schedule.js';
import {
  TimeOff,
  type TimeOffRepository,
  type TimeOffState,
} from '../../../domain/scheduling/time-off/time-off.js';
import { DAY } from '../../../domain/time/durations.js';
import type { Span } from '../../../domain/time/span.js';
import type { ChangeSet } from '../change-set.js';
import { findAll } from '../reading.js';
import { StoredStudio } from '../studio/studio.repository.js';
import { guardCalendar } from './calendar-guard.js';
import { findTimeOff, schedulesTable, timeOffByEnd, timeOffTable } from './calendar.table.js';

export class StoredSchedules implements ScheduleRepository {
  constructor(private readonly changes: ChangeSet) {}

  async get(trainerUuid: string): Promise<ScheduleState> {
    const [schedule] = await this.changes.readUnchecked(schedulesTable, [trainerUuid]);
    return schedule ?? emptySchedule(trainerUuid, (await new StoredStudio(this.changes).settings()).timeZone);
  }

  async replace(schedule: Schedule): Promise<void> {
    await this.changes.read(schedulesTable, schedule.state.trainerUuid);
    this.changes.put(schedulesTable, schedule.state);
    this.changes.record(schedule.events);
  }
}

export class StoredTimeOff implements TimeOffRepository {
  constructor(private readonly changes: ChangeSet) {}

  async add(timeOff: TimeOff): Promise<void> {
    await guardCalendar(this.changes, personCalendar(timeOff.state.trainerUuid));
    this.changes.put(timeOffTable, timeOff.state);
    this.changes.record(timeOff.events);
  }

  async overlapping(trainerUuid: string, span: Span): Promise<TimeOffState[]> {
    await guardCalendar(this.changes, personCalendar(trainerUuid));
    return findTimeOff(this.changes.reader, trainerUuid, span);
  }

  async notOverYet(trainerUuid?: string): Promise<TimeOffState[]> {
    if (trainerUuid !== undefined) await guardCalendar(this.changes, personCalendar(trainerUuid));
    // A day that has just ended in one zone may still be running in another.
    return findAll(this.changes.reader, timeOffByEnd, {
      where: { trainerUuid },
      from: this.changes.now - 2 * DAY,
    });
  }

  async replace(timeOff: TimeOffState): Promise<void> {
    await guardCalendar(this.changes, personCalendar(timeOff.trainerUuid));
    if (await this.changes.read(timeOffTable, timeOff.uuid)) this.changes.put(timeOffTable, timeOff);
  }

  async remove(trainerUuid: string, uuid: string, beforehand: (timeOff: TimeOff) => void): Promise<void> {
    const row = await this.changes.remove(timeOffTable, uuid);
    if (row?.trainerUuid !== trainerUuid) throw notFound('time-off');
    await guardCalendar(this.changes, personCalendar(trainerUuid));
    const timeOff = TimeOff.restore(row);
    beforehand(timeOff);
    this.changes.record(timeOff.events);
  }
}
