import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { RoomState } from '../../../domain/scheduling/room.js';
import { type Page, type PageRequest, validPage } from '../../paging.js';
import { RoomsReadModel } from './rooms.read-model.js';

export class ListRooms extends Query<Page<RoomState>> {
  constructor(readonly page: PageRequest) {
    super();
  }
}

@QueryHandler(ListRooms)
export class ListRoomsHandler implements IQueryHandler<ListRooms> {
  constructor(private readonly rooms: RoomsReadModel) {}

  async execute({ page }: ListRooms): Promise<Page<RoomState>> {
    return await this.rooms.list(validPage(page));
  }
}
