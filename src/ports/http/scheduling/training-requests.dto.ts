import {
  type Attendance,
  ATTENDANCES,
  TRAINING_STATUSES,
  type TrainingStatus,
} from '../../../domain/scheduling/training/state.js';
import type { Instant } from '../../../domain/time/instant.js';
import { NOTES, WHICH_TRAINER } from '../schema/examples.js';
import { Field } from '../schema/field.js';
import { RangePageQuery } from '../schema/paging.js';

const STATUS_FILTERS = [...TRAINING_STATUSES, 'all'];

export class ProposeMoveRequest {
  @Field.instant()
  time!: Instant;

  @Field.text({ optional: true, ...NOTES })
  notes?: string;

  @Field.boolean({ optional: true, description: 'For the studio only: any future time that is free.' })
  outsideHours?: boolean;
}

export class MoveRequest extends ProposeMoveRequest {
  @Field.oneOf(['attendee'], {
    optional: true,
    description: 'Staff record a move that the attendee asked for. It is made at once.',
  })
  requestedBy?: 'attendee';
}

export class BookTrainingRequest extends ProposeMoveRequest {
  @Field.uuid({ optional: true, ...WHICH_TRAINER })
  trainerUuid?: string;

  @Field.uuid({ optional: true, description: 'By default, the default type.' })
  typeUuid?: string;

  @Field.uuid({ optional: true, description: 'The attendee, when staff book for someone.' })
  userUuid?: string;
}

export class AnswerProposalRequest {
  @Field.instant({
    optional: true,
    description: 'The proposed time that was seen. If another is proposed by now, nothing happens.',
  })
  time?: Instant;
}

export class CancelQuery {
  @Field.oneOf(['attendee'], {
    optional: true,
    description: "Staff record that the attendee asked, so the attendee's terms apply.",
  })
  requestedBy?: 'attendee';

  @Field.queryBoolean({ optional: true, description: 'For the studio only: counts as in time.' })
  waive?: boolean;
}

export class TrainingsQuery extends RangePageQuery {
  @Field.uuid({ optional: true })
  trainerUuid?: string;

  @Field.uuid({ optional: true, description: 'The attendee.' })
  userUuid?: string;

  @Field.oneOf(STATUS_FILTERS, { optional: true, description: 'By default, all but `canceled`.' })
  status?: TrainingStatus | 'all';
}

export class AttendanceRequest {
  @Field.oneOf(ATTENDANCES)
  status!: Attendance;
}

export class ChangeTrainerRequest {
  @Field.uuid()
  trainerUuid!: string;
}
