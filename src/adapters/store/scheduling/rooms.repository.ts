import { notFound } from '../../../domain/errors.js';
import { Room, type RoomRepository, type RoomState } from '../../../domain/scheduling/room.js';
import type { ChangeSet } from '../change-set.js';
import { roomsTable } from './rooms.table.js';

export class StoredRooms implements RoomRepository {
  constructor(private readonly changes: ChangeSet) {}

  add(room: Room): void {
    this.changes.put(roomsTable, room.state);
    this.changes.record(room.events);
  }

  async get(uuid: string): Promise<RoomState> {
    const row = await this.changes.read(roomsTable, uuid);
    if (!row) throw notFound('room');
    return row;
  }

  async update(uuid: string, change: (room: Room) => Promise<void>): Promise<void> {
    const room = Room.restore(await this.get(uuid));
    await change(room);
    this.add(room);
  }
}
