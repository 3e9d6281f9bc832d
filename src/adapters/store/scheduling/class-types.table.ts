import type { ClassTypeState } from '../../../domain/scheduling/group-class/class-type.js';
import { Table } from '../table.js';

export const classTypesTable = new Table<ClassTypeState>('class_types', 'uuid', {
  uuid: 'text',
  name: 'text',
  description: 'text',
  color: 'text',
  durationMinutes: 'integer',
  capacity: 'integer',
  credits: 'integer',
  active: 'boolean',
});
