import { type DomainError, notFound } from '../../../domain/errors.js';
import type { CalendarOwner } from '../../../domain/scheduling/calendar/calendar.js';
import type { ChangeSet } from '../change-set.js';
import { usersTable } from '../identity/users.table.js';
import type { Table } from '../table.js';
import { roomsTable } from './rooms.table.js';

const OWNERS: Record<CalendarOwner['kind'], { table: Table<unknown>; missing: () => DomainError }> = {
  person: { table: usersTable, missing: () => notFound('user') },
  room: { table: roomsTable, missing: () => notFound('room') },
};

/**
 * An owner's version guards their whole calendar: whatever reads or changes its bookings, hours or time off
 * calls this first. Two such commands therefore collide, even if neither writes a row that the other read.
 */
export async function guardCalendar(changes: ChangeSet, { kind, uuid }: CalendarOwner): Promise<void> {
  const { table, missing } = OWNERS[kind];
  if (!(await changes.read(table, uuid))) throw missing();
}
