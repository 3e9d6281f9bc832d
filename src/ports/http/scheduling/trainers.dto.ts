import { ApiSchema } from '@nestjs/swagger';
import { MAX_WEEKLY_HOURS, STEP_BOUNDS, WALL_CLOCK } from '../../../domain/scheduling/calendar/schedule.js';
import { type Weekday, WEEKDAYS } from '../../../domain/time/calendar-date.js';
import type { Bound } from '../../../domain/time/range.js';
import { PERSON_NAME } from '../identity/examples.js';
import { ZONE } from '../schema/examples.js';
import { Field } from '../schema/field.js';
import { FROM, PageAnswer, TO } from '../schema/paging.js';

@ApiSchema({ name: 'Trainer' })
export class TrainerAnswer {
  @Field.uuid()
  uuid!: string;

  @Field.text({ ...PERSON_NAME })
  displayName!: string;

  @Field.text({ ...ZONE })
  timeZone!: string;
}

@ApiSchema({ name: 'Trainers' })
export class TrainersAnswer extends PageAnswer {
  @Field.object(TrainerAnswer, { many: true })
  trainers!: readonly TrainerAnswer[];
}

@ApiSchema({ name: 'WeeklyHours' })
export class WeeklyHoursDto {
  @Field.oneOf(WEEKDAYS)
  day!: Weekday;

  @Field.text({ pattern: WALL_CLOCK.source, example: '09:00' })
  from!: string;

  @Field.text({ pattern: WALL_CLOCK.source, example: '17:00', description: 'May be `24:00`.' })
  to!: string;
}

@ApiSchema({ name: 'Schedule' })
export class ScheduleDto {
  @Field.text({ ...ZONE })
  timeZone!: string;

  @Field.integer({
    optional: true,
    ...STEP_BOUNDS,
    description: 'How far apart slots start. 60 by default.',
    example: 60,
  })
  slotStepMinutes?: number;

  @Field.object(WeeklyHoursDto, { many: true, maxItems: MAX_WEEKLY_HOURS })
  weeklyHours!: readonly WeeklyHoursDto[];
}

export class TakeTimeOffRequest {
  @Field.bound({ description: "An instant, or a date in the trainer's zone." })
  from!: Bound;

  @Field.bound({ description: TO.description })
  to!: Bound;

  @Field.boolean({
    optional: true,
    description: 'Cancels the trainings in the way as the studio, instead of refusing.',
  })
  cancelTrainings?: boolean;
}

@ApiSchema({ name: 'TimeOff' })
export class TimeOffAnswer {
  @Field.uuid()
  uuid!: string;

  @Field.instant()
  from!: string;

  @Field.instant()
  to!: string;
}

@ApiSchema({ name: 'TimeOffList' })
export class TimeOffListAnswer extends PageAnswer {
  @Field.object(TimeOffAnswer, { many: true })
  timeOff!: TimeOffAnswer[];
}

export class SlotsQuery {
  @Field.bound(FROM)
  from?: Bound;

  @Field.bound(TO)
  to?: Bound;

  @Field.uuid({ optional: true, description: 'By default, the default type.' })
  typeUuid?: string;

  @Field.uuid({ optional: true, description: 'Finds where this training can move.' })
  trainingUuid?: string;
}

@ApiSchema({ name: 'Slot' })
class SlotAnswer {
  @Field.instant()
  time!: string;

  @Field.instant()
  endTime!: string;

  @Field.boolean({
    optional: true,
    description: 'With `trainingUuid`: moved here, it could not be canceled for free.',
  })
  late?: boolean;
}

@ApiSchema({ name: 'Slots' })
export class SlotsAnswer {
  @Field.object(SlotAnswer, { many: true })
  slots!: SlotAnswer[];
}
