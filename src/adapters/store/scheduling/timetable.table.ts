import type { TimetableEntryState } from '../../../domain/scheduling/timetable/state.js';
import { Table } from '../table.js';

export const timetableTable = new Table<TimetableEntryState>('timetable_entries', 'uuid', {
  uuid: 'text',
  classTypeUuid: 'text',
  template: 'json',
  from: 'text',
  until: 'text',
  nextDates: 'json',
  unmade: 'json',
  extendedThrough: 'text',
});

export const runningEntries = timetableTable.pick('uuid', 'extendedThrough').lookup('extendedThrough');
