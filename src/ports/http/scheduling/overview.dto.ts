import { ApiSchema } from '@nestjs/swagger';
import type { Cover } from '../../../app/scheduling/overview/find-cover.query.js';
import type { StudioSchedule } from '../../../app/scheduling/overview/get-studio-schedule.query.js';
import { MAX_OVERVIEW_DAYS } from '../../../app/scheduling/overview/span.js';
import { formatInstant } from '../../../domain/time/instant.js';
import type { Bound } from '../../../domain/time/range.js';
import { Field } from '../schema/field.js';
import { ClassAnswer, classAnswer } from './class.dto.js';
import { ClosureAnswer, closureAnswer } from './closures.dto.js';
import { RoomAnswer, roomAnswer } from './rooms.dto.js';
import { TimeOffAnswer, TrainerAnswer } from './trainers.dto.js';
import { TrainingAnswer, trainingAnswer } from './training.dto.js';

export class OverviewQuery {
  @Field.bound({
    optional: true,
    description: "An instant, or a date in the studio's zone. By default, today.",
  })
  from?: Bound;

  @Field.bound({
    optional: true,
    description: `An instant, which is excluded, or a date, which is included. By default, the day of \`from\`. At most ${MAX_OVERVIEW_DAYS} days.`,
  })
  to?: Bound;
}

@ApiSchema({ name: 'TrainerTimeOff' })
class TrainerTimeOffAnswer extends TimeOffAnswer {
  @Field.uuid()
  trainerUuid!: string;
}

@ApiSchema({ name: 'StudioSchedule' })
export class StudioScheduleAnswer {
  @Field.object(ClassAnswer, { many: true, description: 'Canceled ones too, without rosters.' })
  classes!: ClassAnswer[];

  @Field.object(TrainingAnswer, {
    many: true,
    description: 'The personal trainings that the caller may see.',
  })
  trainings!: TrainingAnswer[];

  @Field.object(TrainerTimeOffAnswer, {
    many: true,
    description: "Everyone's for an admin, and their own for a trainer.",
  })
  timeOff!: TrainerTimeOffAnswer[];

  @Field.object(ClosureAnswer, { many: true })
  closures!: ClosureAnswer[];

  @Field.object(TrainerAnswer, { many: true, description: 'The active ones.' })
  trainers!: readonly TrainerAnswer[];

  @Field.object(RoomAnswer, { many: true, description: 'Retired ones too.' })
  rooms!: RoomAnswer[];
}

@ApiSchema({ name: 'ClassToCover' })
class ClassToCoverAnswer extends ClassAnswer {
  @Field.object(TrainerAnswer, {
    many: true,
    description: 'The colleagues who could take it, inside their hours or not.',
  })
  freeTrainers!: readonly TrainerAnswer[];
}

@ApiSchema({ name: 'TrainingToCover' })
class TrainingToCoverAnswer extends TrainingAnswer {
  @Field.object(TrainerAnswer, {
    many: true,
    description: 'The colleagues who could take it, inside their hours or not.',
  })
  freeTrainers!: readonly TrainerAnswer[];
}

@ApiSchema({ name: 'Cover' })
export class CoverAnswer {
  @Field.object(ClassToCoverAnswer, { many: true })
  classes!: ClassToCoverAnswer[];

  @Field.object(TrainingToCoverAnswer, { many: true })
  trainings!: TrainingToCoverAnswer[];
}

export function studioScheduleAnswer({
  classes,
  trainings,
  timeOff,
  closures,
  trainers,
  rooms,
}: StudioSchedule): StudioScheduleAnswer {
  return {
    classes: classes.map(classAnswer),
    trainings: trainings.map(trainingAnswer),
    timeOff: timeOff.map(({ uuid, trainerUuid, start, end }) => ({
      uuid,
      trainerUuid,
      from: formatInstant(start),
      to: formatInstant(end),
    })),
    closures: closures.map(closureAnswer),
    trainers,
    rooms: rooms.map(roomAnswer),
  };
}

export function coverAnswer({ classes, trainings }: Cover): CoverAnswer {
  return {
    classes: classes.map(({ view, free }) => ({ ...classAnswer(view), freeTrainers: free })),
    trainings: trainings.map(({ view, free }) => ({ ...trainingAnswer(view), freeTrainers: free })),
  };
}
