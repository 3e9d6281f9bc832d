import { ApiSchema } from '@nestjs/swagger';
import { MAX_NAME_LENGTH } from '../../../domain/limits.js';
import { ROOM_CAPACITY_BOUNDS, type RoomState } from '../../../domain/scheduling/room.js';
import { ChangesTo, Field } from '../schema/field.js';
import { PageAnswer } from '../schema/paging.js';

export class AddRoomRequest {
  @Field.text({ maxLength: MAX_NAME_LENGTH, example: 'Room A' })
  name!: string;

  @Field.integer({
    optional: true,
    nullable: true,
    ...ROOM_CAPACITY_BOUNDS,
    description: 'No class in it can have more seats.',
    example: 16,
  })
  capacity?: number | null;

  @Field.boolean({ optional: true, description: '`false` retires it.' })
  active?: boolean;
}

export class ChangeRoomRequest extends ChangesTo(AddRoomRequest) {}

@ApiSchema({ name: 'Room' })
export class RoomAnswer {
  @Field.uuid()
  uuid!: string;

  @Field.text({ example: 'Room A' })
  name!: string;

  @Field.integer({ optional: true, example: 16 })
  capacity?: number;

  @Field.boolean()
  active!: boolean;
}

@ApiSchema({ name: 'Rooms' })
export class RoomsAnswer extends PageAnswer {
  @Field.object(RoomAnswer, { many: true, description: 'Oldest first.' })
  rooms!: RoomAnswer[];
}

export function roomAnswer({ uuid, name, capacity, active }: RoomState): RoomAnswer {
  return { uuid, name, capacity, active };
}
