import { ApiSchema } from '@nestjs/swagger';
import { MAX_NAME_LENGTH } from '../../../domain/limits.js';
import { MAX_ROOMS_OF_TYPE, TYPE_BOUNDS } from '../../../domain/scheduling/training-type.js';
import { ChangesTo, Field } from '../schema/field.js';
import { PageAnswer } from '../schema/paging.js';

export class AddTrainingTypeRequest {
  @Field.text({ maxLength: MAX_NAME_LENGTH, example: 'Mobility' })
  name!: string;

  @Field.integer({ ...TYPE_BOUNDS.durationMinutes, example: 45 })
  durationMinutes!: number;

  @Field.integer({
    optional: true,
    ...TYPE_BOUNDS.bufferMinutes,
    description: 'Keeps the trainer free afterwards. 0 in a new type.',
  })
  bufferMinutes?: number;

  @Field.integer({ optional: true, ...TYPE_BOUNDS.credits, description: 'The cost. 1 in a new type.' })
  credits?: number;

  @Field.boolean({ optional: true, description: '`false` retires it.' })
  active?: boolean;

  @Field.uuid({
    optional: true,
    nullable: true,
    many: true,
    maxItems: MAX_ROOMS_OF_TYPE,
    description: 'It needs one of these rooms, and takes the first that is free. Empty or `null` for none.',
  })
  roomUuids?: string[] | null;
}

@ApiSchema({ name: 'TrainingType' })
class TrainingTypeAnswer {
  @Field.uuid()
  uuid!: string;

  @Field.text({ example: 'Personal training' })
  name!: string;

  @Field.integer({ example: 60 })
  durationMinutes!: number;

  @Field.integer({ example: 0 })
  bufferMinutes!: number;

  @Field.integer({ example: 1 })
  credits!: number;

  @Field.boolean()
  active!: boolean;

  @Field.uuid({ optional: true, many: true, description: 'It needs one of these rooms.' })
  roomUuids?: readonly string[];
}

@ApiSchema({ name: 'TrainingTypes' })
export class TrainingTypesAnswer extends PageAnswer {
  @Field.object(TrainingTypeAnswer, {
    many: true,
    description: 'Oldest first. The first that is active is the default.',
  })
  trainingTypes!: readonly TrainingTypeAnswer[];
}

export class ChangeTrainingTypeRequest extends ChangesTo(AddTrainingTypeRequest) {}
