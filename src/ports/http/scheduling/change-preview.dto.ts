import { ApiSchema } from '@nestjs/swagger';
import type { ChangePreview } from '../../../app/scheduling/booking/change-preview.js';
import { formatInstant } from '../../../domain/time/instant.js';
import { Field } from '../schema/field.js';
import {
  ClassToCancelAnswer,
  listedClassAnswer,
  listedTrainingAnswer,
  SettlementAnswer,
  TrainingToCancelAnswer,
} from './cancellation-preview.dto.js';

@ApiSchema({ name: 'ClassToChange' })
class ClassToChangeAnswer extends ClassToCancelAnswer {
  @Field.instant()
  newTime!: string;
}

@ApiSchema({ name: 'ChangePreview' })
export class ChangePreviewAnswer extends SettlementAnswer {
  @Field.integer({ description: 'How many dates of classes change.', example: 12 })
  classes!: number;

  @Field.integer({ description: 'How many personal trainings.', example: 0 })
  trainings!: number;

  @Field.integer({
    description: 'How many people have a seat or a training that changes, each counted once.',
    example: 9,
  })
  people!: number;

  @Field.integer({
    optional: true,
    description: 'How many of `lostSeats` are canceled late without a bonus. Absent if none.',
  })
  bonusesWithheld?: number;

  @Field.object(ClassToChangeAnswer, { many: true, description: 'By time.' })
  classList!: ClassToChangeAnswer[];

  @Field.object(TrainingToCancelAnswer, { many: true })
  trainingList!: TrainingToCancelAnswer[];

  @Field.object(TrainingToCancelAnswer, {
    many: true,
    description: 'Of those who are busy at the new time. `refund` and `bonus` are for these.',
  })
  lostSeats!: TrainingToCancelAnswer[];
}

export function changePreviewAnswer({
  classes,
  trainings,
  lostSeats,
  ...totals
}: ChangePreview): ChangePreviewAnswer {
  return {
    classes: classes.length,
    trainings: trainings.length,
    ...totals,
    classList: classes.map((each) => ({ ...listedClassAnswer(each), newTime: formatInstant(each.newTime) })),
    trainingList: trainings.map(listedTrainingAnswer),
    lostSeats: lostSeats.map(listedTrainingAnswer),
  };
}
