import { ApiSchema } from '@nestjs/swagger';
import { MAX_NAME_LENGTH, MAX_NOTE_LENGTH } from '../../../domain/limits.js';
import { COLOR } from '../../../domain/scheduling/group-class/class-type.js';
import { CAPACITY_BOUNDS } from '../../../domain/scheduling/group-class/state.js';
import { TYPE_BOUNDS } from '../../../domain/scheduling/training-type.js';
import { ChangesTo, Field } from '../schema/field.js';
import { PageAnswer } from '../schema/paging.js';

export class AddClassTypeRequest {
  @Field.text({ maxLength: MAX_NAME_LENGTH, example: 'Vinyasa' })
  name!: string;

  @Field.integer({ ...TYPE_BOUNDS.durationMinutes, example: 60 })
  durationMinutes!: number;

  @Field.integer({ ...CAPACITY_BOUNDS, example: 12 })
  capacity!: number;

  @Field.integer({
    optional: true,
    ...TYPE_BOUNDS.credits,
    description: 'What a seat costs. 1 in a new type.',
  })
  credits?: number;

  @Field.text({ optional: true, nullable: true, maxLength: MAX_NOTE_LENGTH })
  description?: string | null;

  @Field.text({ optional: true, nullable: true, pattern: COLOR.source, example: '#2f9e44' })
  color?: string | null;

  @Field.boolean({ optional: true, description: '`false` retires it.' })
  active?: boolean;
}

export class ChangeClassTypeRequest extends ChangesTo(AddClassTypeRequest) {}

@ApiSchema({ name: 'ClassType' })
class ClassTypeAnswer {
  @Field.uuid()
  uuid!: string;

  @Field.text({ example: 'Vinyasa' })
  name!: string;

  @Field.text({ optional: true })
  description?: string;

  @Field.text({ optional: true, example: '#2f9e44' })
  color?: string;

  @Field.integer({ example: 60 })
  durationMinutes!: number;

  @Field.integer({ example: 12 })
  capacity!: number;

  @Field.integer({ example: 1 })
  credits!: number;

  @Field.boolean()
  active!: boolean;
}

@ApiSchema({ name: 'ClassTypes' })
export class ClassTypesAnswer extends PageAnswer {
  @Field.object(ClassTypeAnswer, { many: true, description: 'Oldest first.' })
  classTypes!: readonly ClassTypeAnswer[];
}
