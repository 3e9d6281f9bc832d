import type { ClassState } from '../../../domain/scheduling/group-class/state.js';
import { Table } from '../table.js';

export const classesTable = new Table<ClassState>('classes', 'uuid', {
  uuid: 'text',
  name: 'text',
  trainerUuid: 'text',
  time: 'instant',
  durationMinutes: 'integer',
  capacity: 'integer',
  credits: 'integer',
  status: 'text',
  classTypeUuid: 'text',
  roomUuid: 'text',
  seriesUuid: 'text',
  timetableDate: 'text',
  seats: 'json',
  waitlist: 'json',
  revision: 'integer',
});

export const classNames = classesTable.pick('uuid', 'name', 'revision', 'roomUuid');
export const classTrainers = classesTable.pick('uuid', 'trainerUuid');
export const classesByTime = classesTable.lookup('time', {
  filters: ['trainerUuid', 'status', 'seriesUuid', 'roomUuid'],
});
