import { ApiSchema } from '@nestjs/swagger';
import type { EntryView } from '../../../app/scheduling/timetable/list-timetable.query.js';
import { type Obstacle, OBSTACLES } from '../../../domain/scheduling/group-class/obstacle.js';
import { daysOf, START_TIME } from '../../../domain/scheduling/timetable/state.js';
import { type CalendarDate, type Weekday, WEEKDAYS } from '../../../domain/time/calendar-date.js';
import { formatInstant } from '../../../domain/time/instant.js';
import { WHICH_TRAINER } from '../schema/examples.js';
import { Field } from '../schema/field.js';
import { PageAnswer } from '../schema/paging.js';
import { ClassDetailsRequest } from './class-requests.dto.js';

const DAYS = { many: true, maxItems: 7, example: ['monday', 'wednesday'] };
const CLOCK = { pattern: START_TIME.source, description: "On the studio's clock.", example: '18:00' };

export class AddTimetableEntryRequest extends ClassDetailsRequest {
  @Field.uuid()
  classTypeUuid!: string;

  @Field.uuid({ optional: true, ...WHICH_TRAINER })
  trainerUuid?: string;

  @Field.oneOf(WEEKDAYS, DAYS)
  days!: Weekday[];

  @Field.text(CLOCK)
  startTime!: string;

  @Field.date()
  from!: CalendarDate;

  @Field.date({ optional: true, description: 'Its last day. Without one, it has no end.' })
  until?: CalendarDate;

  @Field.boolean({
    optional: true,
    description: 'Takes the other dates, instead of refusing with `details.unavailable`.',
  })
  skipUnavailable?: boolean;
}

export class ChangeTimetableEntryRequest {
  @Field.oneOf(WEEKDAYS, { optional: true, ...DAYS })
  days?: Weekday[];

  @Field.date({ optional: true, nullable: true, description: 'Its last day, or `null` for no end.' })
  until?: CalendarDate | null;

  @Field.boolean({
    optional: true,
    description: 'Takes the other dates, instead of refusing with `details.unavailable`.',
  })
  skipUnavailable?: boolean;
}

@ApiSchema({ name: 'BlockedDate' })
class BlockedDateAnswer {
  @Field.date()
  date!: CalendarDate;

  @Field.instant()
  time!: string;

  @Field.oneOf(OBSTACLES)
  reason!: Obstacle;
}

@ApiSchema({ name: 'TimetableEntry' })
class TimetableEntryAnswer {
  @Field.uuid()
  uuid!: string;

  @Field.uuid()
  classTypeUuid!: string;

  @Field.text({ example: 'Vinyasa' })
  name!: string;

  @Field.uuid()
  trainerUuid!: string;

  @Field.text({ description: "The trainer's name." })
  trainer!: string;

  @Field.uuid({ optional: true })
  roomUuid?: string;

  @Field.text({ optional: true, description: "The room's name." })
  room?: string;

  @Field.oneOf(WEEKDAYS, DAYS)
  days!: Weekday[];

  @Field.text(CLOCK)
  startTime!: string;

  @Field.integer({ example: 60 })
  durationMinutes!: number;

  @Field.integer({ example: 12 })
  capacity!: number;

  @Field.integer({ example: 1 })
  credits!: number;

  @Field.date()
  from!: CalendarDate;

  @Field.date({ optional: true })
  until?: CalendarDate;

  @Field.boolean()
  ended!: boolean;

  @Field.object(BlockedDateAnswer, {
    optional: true,
    many: true,
    description: 'The dates that could not be made, and need attention. For its trainer and admins only.',
  })
  blocked?: BlockedDateAnswer[];
}

@ApiSchema({ name: 'Timetable' })
export class TimetableAnswer extends PageAnswer {
  @Field.object(TimetableEntryAnswer, {
    many: true,
    description: 'Oldest first. Each has the details that its furthest dates get.',
  })
  entries!: TimetableEntryAnswer[];
}

export function timetableEntryAnswer({ entry, ended, blocked }: EntryView): TimetableEntryAnswer {
  const { uuid, classTypeUuid, template, trainerName: trainer, roomName: room, from, until } = entry;
  return {
    uuid,
    classTypeUuid,
    ...template,
    trainer,
    room,
    days: daysOf(entry),
    from,
    until,
    ended,
    blocked: blocked?.map(({ date, time, obstacle }) => ({
      date,
      time: formatInstant(time),
      reason: obstacle,
    })),
  };
}
