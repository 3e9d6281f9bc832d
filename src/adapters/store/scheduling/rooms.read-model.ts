import { Injectable } from '@nestjs/common';
import type { Page, ValidPageRequest } from '../../../app/paging.js';
import type { RoomsReadModel } from '../../../app/scheduling/rooms/rooms.read-model.js';
import type { RoomState } from '../../../domain/scheduling/room.js';
import { findPage } from '../cursor.js';
import { getRows } from '../reading.js';
import { Store } from '../store.js';
import { roomsTable } from './rooms.table.js';

@Injectable()
export class StoreRoomsReadModel implements RoomsReadModel {
  constructor(private readonly store: Store) {}

  list(page: ValidPageRequest): Promise<Page<RoomState>> {
    return findPage(this.store, roomsTable.byKey, [{}], page);
  }

  async active(uuids: readonly string[]): Promise<RoomState[]> {
    return [...(await getRows(this.store, roomsTable, uuids)).values()].filter(({ active }) => active);
  }
}
