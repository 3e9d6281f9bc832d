import { notFound } from '../../../domain/errors.js';
import {
  TimetableEntry,
  type TimetableRepository,
} from '../../../domain/scheduling/timetable/timetable-entry.js';
import type { CalendarDate } from '../../../domain/time/calendar-date.js';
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
    return (await findAll(this.changes.reader, runningEntries, { to: horizon })).map(({ uuid }) => uuid);
  }
}
