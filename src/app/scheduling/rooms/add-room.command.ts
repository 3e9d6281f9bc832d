import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { type NewRoom, Room } from '../../../domain/scheduling/room.js';
import { newUuid } from '../../new-uuid.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export class AddRoom extends Command<{ uuid: string }> {
  constructor(
    readonly actor: Actor,
    readonly details: NewRoom,
  ) {
    super();
  }
}

@CommandHandler(AddRoom)
export class AddRoomHandler implements ICommandHandler<AddRoom> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async execute({ actor, details }: AddRoom): Promise<{ uuid: string }> {
    assertAdmin(actor, 'error.forbidden.manageRooms');
    const room = Room.add(newUuid(), details);
    await this.unitOfWork.run({ actor, lock: 'studio' }, ({ rooms }) => rooms.add(room));
    return { uuid: room.state.uuid };
  }
}
