import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { CommandPipeline, QueryPipeline } from '../../../app/pipeline.js';
import { AddRoom } from '../../../app/scheduling/rooms/add-room.command.js';
import { ChangeRoom } from '../../../app/scheduling/rooms/change-room.command.js';
import { ListRooms } from '../../../app/scheduling/rooms/list-rooms.query.js';
import type { Actor } from '../../../domain/actor.js';
import { Created } from '../schema/answers.js';
import { Caller } from '../schema/caller.js';
import { PageQuery } from '../schema/paging.js';
import { FORBIDDEN, Route } from '../schema/route.js';
import { AddRoomRequest, ChangeRoomRequest, roomAnswer, RoomsAnswer } from './rooms.dto.js';

@ApiTags('Timetable')
@Controller('rooms')
export class RoomsController {
  constructor(
    private readonly commands: CommandPipeline,
    private readonly queries: QueryPipeline,
  ) {}

  @Get()
  @Route('List rooms, retired ones too', { answer: RoomsAnswer })
  async listRooms(@Query() page: PageQuery): Promise<RoomsAnswer> {
    const { items, nextCursor } = await this.queries.execute(new ListRooms(page));
    return { rooms: items.map(roomAnswer), nextCursor };
  }

  @Post()
  @Route('Add a room', { status: 201, answer: Created, refusals: FORBIDDEN })
  addRoom(@Caller() actor: Actor, @Body() details: AddRoomRequest): Promise<Created> {
    return this.commands.execute(new AddRoom(actor, details));
  }

  @Patch(':uuid')
  @Route('Change or retire a room', {
    description: 'What is booked in a room stays there when it is retired.',
    refusals: { ...FORBIDDEN, 404: ['room-not-found'], 409: ['room-too-small'] },
  })
  changeRoom(
    @Caller() actor: Actor,
    @Param('uuid') uuid: string,
    @Body() changes: ChangeRoomRequest,
  ): Promise<void> {
    return this.commands.execute(new ChangeRoom(actor, uuid, changes));
  }
}
