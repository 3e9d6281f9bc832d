import { ApiSchema } from '@nestjs/swagger';
import type { Summary } from '../../../app/back-office/reports/get-summary.query.js';
import type { Activity } from '../../../domain/back-office/report/activity.js';
import { formatInstant } from '../../../domain/time/instant.js';
import type { Bound } from '../../../domain/time/range.js';
import { PERSON_NAME } from '../identity/examples.js';
import { ZONE } from '../schema/examples.js';
import { Field } from '../schema/field.js';
import { FROM, TO } from '../schema/paging.js';

export class SummaryQuery {
  @Field.bound(FROM)
  from?: Bound;

  @Field.bound(TO)
  to?: Bound;
}

@ApiSchema({ name: 'LateCancellations' })
class LateCancellationsAnswer {
  @Field.integer()
  attendee!: number;

  @Field.integer({ description: "The studio's side: the trainer or an admin." })
  trainer!: number;
}

@ApiSchema({ name: 'ClassFill' })
class ClassFillAnswer {
  @Field.integer({ description: 'Classes that are not canceled.' })
  count!: number;

  @Field.integer({ description: 'All their seats.' })
  capacity!: number;

  @Field.integer()
  seatsTaken!: number;
}

@ApiSchema({ name: 'Activity' })
class ActivityAnswer {
  @Field.number({ description: "Rests on today's weekly hours, also for the past.", example: 160 })
  openHours!: number;

  @Field.number({ description: 'Without buffers. A class counts once.', example: 112.5 })
  bookedHours!: number;

  @Field.integer({ description: 'Those that are not canceled, seats in classes included.' })
  trainings!: number;

  @Field.integer()
  attended!: number;

  @Field.integer()
  noShows!: number;

  @Field.integer({ description: 'In time or late.' })
  canceled!: number;

  @Field.object(LateCancellationsAnswer)
  lateCancellations!: LateCancellationsAnswer;

  @Field.object(ClassFillAnswer)
  classes!: ClassFillAnswer;

  @Field.integer({ description: 'On bookings made in the range, whenever they take place.' })
  creditsSpent!: number;

  @Field.integer({ description: 'For cancellations made in the range, without the bonus.' })
  creditsRefunded!: number;
}

@ApiSchema({ name: 'TrainerActivity' })
class TrainerActivityAnswer extends ActivityAnswer {
  @Field.uuid()
  trainerUuid!: string;

  @Field.text(PERSON_NAME)
  trainer!: string;
}

@ApiSchema({ name: 'CreditFlow' })
class CreditFlowAnswer {
  @Field.integer({ description: 'All balances at the start of the range.' })
  opening!: number;

  @Field.integer()
  granted!: number;

  @Field.integer()
  imported!: number;

  @Field.integer()
  refunded!: number;

  @Field.integer()
  bonus!: number;

  @Field.integer()
  spent!: number;

  @Field.integer()
  removed!: number;

  @Field.integer()
  expired!: number;

  @Field.integer({
    description:
      'All balances at the end of the range: opening + granted + imported + refunded + bonus − spent − removed − expired.',
  })
  outstanding!: number;
}

@ApiSchema({ name: 'Summary' })
export class SummaryAnswer {
  @Field.instant()
  from!: string;

  @Field.instant({ description: 'Excluded.' })
  to!: string;

  @Field.text({ ...ZONE, description: "The studio's, in which dates were read." })
  timeZone!: string;

  @Field.object(ActivityAnswer)
  total!: ActivityAnswer;

  @Field.object(TrainerActivityAnswer, { many: true, description: 'By name, former trainers included.' })
  trainers!: TrainerActivityAnswer[];

  @Field.object(CreditFlowAnswer)
  credits!: CreditFlowAnswer;
}

export function summaryAnswer({ span, timeZone, total, trainers, credits }: Summary): SummaryAnswer {
  return {
    from: formatInstant(span.start),
    to: formatInstant(span.end),
    timeZone,
    total: activityAnswer(total),
    trainers: trainers.map(({ trainerUuid, name, activity }) => ({
      trainerUuid,
      trainer: name,
      ...activityAnswer(activity),
    })),
    credits,
  };
}

const toHundredths = (hours: number): number => Math.round(hours * 100) / 100;

function activityAnswer(activity: Activity): ActivityAnswer {
  return {
    openHours: toHundredths(activity.openHours),
    bookedHours: toHundredths(activity.bookedHours),
    trainings: activity.trainings,
    attended: activity.attended,
    noShows: activity.noShows,
    canceled: activity.canceled,
    lateCancellations: activity.lateCancellations,
    classes: activity.classes,
    creditsSpent: activity.creditsSpent,
    creditsRefunded: activity.creditsRefunded,
  };
}
