import { notFound } from '../../../domain/errors.js';
import {
  TimetableEntry,
  type TimetableRepository,
} from '../../../domain/scheduling/timetable/timetable-entry.js';
import { addDays, type CalendarDate } from '../../../domain/time/calendar-date.js';
import type { ChangeSet } from '../change-set.js';
import { findAll } from '../reading.js';
import { runningEntries, timetableTable } from './timetable.table.js';

export class StoredTimetable implements TimetableRepository {
  constructor(private readonly changes: ChangeSet) {}

  add(entry: TimetableEntry): void {
    this.changes.put(timetableTable, entry.state);
    this.changes.record(entry.events);
  }

  async update<T>(uuid: string, change: (entry: TimetableEntry) => T | Promise<T>): Promise<T> {
    const row = await this.changes.read(timetableTable, uuid);
    if (!row) throw notFound('timetable-entry');
    const entry = TimetableEntry.restore(row);
    const result = await change(entry);
    this.add(entry);
    return result;
  }

  async running(horizon?: CalendarDate): Promise<string[]> {
    // Those beyond a horizon that has been lowered still need their blocked dates tried each day.
    const ranges = horizon === undefined ? [{}] : [{ to: horizon }, { from: addDays(horizon, 1) }];
    const found = await Promise.all(
      ranges.map((range) => findAll(this.changes.reader, runningEntries, range)),
    );
    return found.flat().map(({ uuid }) => uuid);
  }
}
