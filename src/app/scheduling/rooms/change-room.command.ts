import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import type { RoomChanges } from '../../../domain/scheduling/room.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export class ChangeRoom extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly roomUuid: string,
    readonly changes: RoomChanges,
  ) {
    super();
  }
}

@CommandHandler(ChangeRoom)
export class ChangeRoomHandler implements ICommandHandler<ChangeRoom> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async execute({ actor, roomUuid, changes }: ChangeRoom): Promise<void> {
    assertAdmin(actor, 'error.forbidden.manageRooms');
    await this.unitOfWork.run({ actor, lock: 'studio' }, ({ rooms, classes, now }) =>
      rooms.update(roomUuid, async (room) => room.change(changes, await classes.upcomingIn(roomUuid), now)),
    );
  }
}
