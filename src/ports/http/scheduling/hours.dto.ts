import { ApiSchema } from '@nestjs/swagger';
import { MAX_HOURS_AT_ONCE } from '../../../domain/scheduling/calendar/calendar.js';
import type { GridDay } from '../../../domain/scheduling/calendar/hour-grid.js';
import { formatInstant, type Instant } from '../../../domain/time/instant.js';
import type { Bound } from '../../../domain/time/range.js';
import { WHICH_TRAINER } from '../schema/examples.js';
import { Field } from '../schema/field.js';

export class HourGridQuery {
  @Field.bound({ description: 'A date, or an instant on it.' })
  dateFrom!: Bound;

  @Field.bound({ description: 'The last date, or an instant on it. At most 92 days in all.' })
  dateTo!: Bound;

  @Field.uuid({ optional: true, ...WHICH_TRAINER })
  trainerUuid?: string;
}

export class SetHoursRequest {
  @Field.instant({
    many: true,
    maxItems: MAX_HOURS_AT_ONCE,
    description: "Each a full hour in the trainer's zone.",
  })
  hours!: Instant[];

  @Field.uuid({ optional: true, ...WHICH_TRAINER })
  trainerUuid?: string;
}

@ApiSchema({ name: 'Hour' })
class HourAnswer {
  @Field.instant()
  hour!: string;

  @Field.boolean({ description: 'Open, free, and still to come.' })
  available!: boolean;

  @Field.boolean({ description: 'The whole hour is within open time, booked or not.' })
  open!: boolean;

  @Field.boolean()
  hasTrainingScheduled!: boolean;
}

@ApiSchema({ name: 'CalendarDay' })
export class CalendarDayAnswer {
  @Field.date()
  date!: string;

  @Field.boolean()
  hasFreeHours!: boolean;

  @Field.object(HourAnswer, { many: true })
  hours!: HourAnswer[];
}

export function calendarDayAnswer({ date, hours }: GridDay): CalendarDayAnswer {
  return {
    date,
    hasFreeHours: hours.some(({ available }) => available),
    hours: hours.map((hour) => ({ ...hour, hour: formatInstant(hour.hour) })),
  };
}
