import type { CalendarEntries } from '../../../domain/scheduling/calendar/calendar.js';
import type { RoomState } from '../../../domain/scheduling/room.js';
import { getRows } from '../reading.js';
import type { StoreReader } from '../store.js';
import { Table } from '../table.js';

export const roomsTable = new Table<RoomState>('rooms', 'uuid', {
  uuid: 'text',
  name: 'text',
  capacity: 'integer',
  active: 'boolean',
  resizedAt: 'instant',
});

export interface RoomDayRow extends Pick<CalendarEntries, 'reservations'> {
  readonly id: string;
  readonly roomUuid: string;
}

/** As `calendarDaysTable`, whose rows belong to people. */
export const roomDaysTable = new Table<RoomDayRow>('room_days', 'id', {
  id: 'text',
  roomUuid: 'text',
  reservations: 'json',
});

export async function roomNamesOf(
  reader: StoreReader,
  uuids: readonly (string | undefined)[],
): Promise<(uuid: string | undefined) => string | undefined> {
  const wanted = uuids.filter((uuid) => uuid !== undefined);
  const rooms = wanted.length > 0 ? await getRows(reader, roomsTable, wanted) : undefined;
  return (uuid) => rooms?.get(uuid ?? '')?.name;
}
