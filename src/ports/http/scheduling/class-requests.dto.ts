import { MAX_NAME_LENGTH } from '../../../domain/limits.js';
import {
  CAPACITY_BOUNDS,
  CLASS_STATUSES,
  type ClassStatus,
} from '../../../domain/scheduling/group-class/state.js';
import { TYPE_BOUNDS } from '../../../domain/scheduling/training-type.js';
import { WEEKS_BOUNDS } from '../../../domain/scheduling/training/weekly.js';
import type { Instant } from '../../../domain/time/instant.js';
import { DryRunQuery } from '../schema/dry-run.js';
import { WHICH_TRAINER } from '../schema/examples.js';
import { Field } from '../schema/field.js';
import { RangePageQuery } from '../schema/paging.js';

const CLASS_NAME = { maxLength: MAX_NAME_LENGTH, example: 'Kettlebells' };
const USUAL = { description: "By default the class type's, and required without one." };
const STATUS_FILTERS = [...CLASS_STATUSES, 'all'];

export class ClassDetailsRequest {
  @Field.text({ optional: true, ...CLASS_NAME, ...USUAL })
  name?: string;

  @Field.integer({ optional: true, ...TYPE_BOUNDS.durationMinutes, ...USUAL, example: 45 })
  durationMinutes?: number;

  @Field.integer({ optional: true, ...CAPACITY_BOUNDS, ...USUAL, example: 12 })
  capacity?: number;

  @Field.integer({
    optional: true,
    ...TYPE_BOUNDS.credits,
    description: "What a seat costs. By default the class type's, or 1.",
  })
  credits?: number;

  @Field.uuid({ optional: true })
  roomUuid?: string;
}

export class ScheduleClassRequest extends ClassDetailsRequest {
  @Field.instant()
  time!: Instant;

  @Field.uuid({ optional: true })
  classTypeUuid?: string;

  @Field.uuid({ optional: true, ...WHICH_TRAINER })
  trainerUuid?: string;

  @Field.integer({
    optional: true,
    ...WEEKS_BOUNDS,
    minimum: 1,
    description: "Repeats it weekly, by the wall clock in the trainer's zone.",
  })
  weeks?: number;

  @Field.boolean({
    optional: true,
    description: 'Takes the other dates, instead of refusing with `details.unavailable`.',
  })
  skipUnavailable?: boolean;
}

export class EditClassRequest {
  @Field.text({ optional: true, ...CLASS_NAME })
  name?: string;

  @Field.integer({ optional: true, ...CAPACITY_BOUNDS, description: 'A rise promotes from the waitlist.' })
  capacity?: number;

  @Field.instant({
    optional: true,
    description: 'Later dates take its clock time, and those on the same weekday its weekday too.',
  })
  time?: Instant;

  @Field.integer({ optional: true, ...TYPE_BOUNDS.durationMinutes })
  durationMinutes?: number;

  @Field.uuid({ optional: true, description: 'For admins only.' })
  trainerUuid?: string;

  @Field.uuid({ optional: true, nullable: true })
  roomUuid?: string | null;
}

export class EditClassQuery extends DryRunQuery {
  @Field.queryBoolean({
    optional: true,
    description: 'Also changes the later dates, those not made yet too.',
  })
  following?: boolean;
}

export class JoinClassRequest {
  @Field.uuid({ optional: true, description: 'The attendee, when staff add someone.' })
  userUuid?: string;
}

export class CancelClassQuery extends DryRunQuery {
  @Field.queryBoolean({
    optional: true,
    description: 'Also cancels the later dates, and ends a timetable entry.',
  })
  following?: boolean;
}

export class ClassesQuery extends RangePageQuery {
  @Field.uuid({ optional: true })
  trainerUuid?: string;

  @Field.oneOf(STATUS_FILTERS, { optional: true, description: '`scheduled` by default.' })
  status?: ClassStatus | 'all';

  @Field.queryBoolean({ optional: true, description: '`false` leaves the rosters out, which is quicker.' })
  roster?: boolean;
}
