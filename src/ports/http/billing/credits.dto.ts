import { ApiSchema } from '@nestjs/swagger';
import type { LedgerLine } from '../../../app/billing/credits/credits.read-model.js';
import { GRANT_BOUNDS } from '../../../domain/billing/credits/credit-account.js';
import { LEDGER_REASONS, type LedgerReason } from '../../../domain/billing/credits/ledger.js';
import type { CalendarDate } from '../../../domain/time/calendar-date.js';
import { formatInstant, type Instant } from '../../../domain/time/instant.js';
import { NOTES } from '../schema/examples.js';
import { Field } from '../schema/field.js';
import { PageAnswer } from '../schema/paging.js';
import { COVERS } from './products.dto.js';

export class AdjustCreditsRequest {
  @Field.integer({ ...GRANT_BOUNDS, description: 'Negative takes credits away.', example: 10 })
  amount!: number;

  @Field.instant({ optional: true })
  expiresAt?: Instant;

  @Field.date({
    optional: true,
    description: "Instead of `expiresAt`: the last day on which they are valid, in the studio's zone.",
  })
  expiresOn?: CalendarDate;

  @Field.text({ optional: true, ...NOTES, example: 'Ten-pack, paid in cash' })
  note?: string;
}

@ApiSchema({ name: 'Pack' })
export class PackAnswer {
  @Field.integer()
  remaining!: number;

  @Field.instant({ optional: true })
  expiresAt?: string;

  @Field.uuid({ optional: true, description: 'If it was bought.' })
  orderUuid?: string;

  @Field.text(COVERS)
  covers?: readonly string[];
}

@ApiSchema({ name: 'Credits' })
export class CreditsAnswer {
  @Field.integer({ example: 4 })
  balance!: number;

  @Field.object(PackAnswer, {
    many: true,
    description: 'Soonest expiry first, which is the order they are spent in.',
  })
  packs!: PackAnswer[];
}

@ApiSchema({ name: 'LedgerTraining' })
class LedgerTrainingAnswer {
  @Field.text({ description: 'Of its class, or else of its training type.', example: 'Kettlebells' })
  name!: string;

  @Field.instant({ description: 'Its start, after any move.' })
  time!: string;

  @Field.text({ description: "The trainer's name.", example: 'Tom Berg' })
  trainer!: string;
}

@ApiSchema({ name: 'LedgerEntry' })
export class LedgerEntryAnswer {
  @Field.instant()
  at!: string;

  @Field.integer({
    example: -1,
    description:
      'Positive for `expired` if that much of an expiry was taken back, to pay for an earlier class, and for `removed` if a refund failed.',
  })
  amount!: number;

  @Field.oneOf(LEDGER_REASONS)
  reason!: LedgerReason;

  @Field.uuid({ optional: true })
  trainingUuid?: string;

  @Field.object(LedgerTrainingAnswer, { optional: true, description: 'Comes with `trainingUuid`.' })
  training?: LedgerTrainingAnswer;

  @Field.uuid({ optional: true, description: 'The order that granted them, or whose refund removed them.' })
  orderUuid?: string;

  @Field.uuid({ optional: true, description: 'What granting or taking away answered with.' })
  uuid?: string;

  @Field.text({ optional: true, description: 'The name of who caused it.' })
  by?: string;

  @Field.uuid({ optional: true })
  byUuid?: string;

  @Field.text({ optional: true })
  note?: string;
}

@ApiSchema({ name: 'Ledger' })
export class LedgerAnswer extends PageAnswer {
  @Field.object(LedgerEntryAnswer, { many: true, description: 'Newest first.' })
  entries!: LedgerEntryAnswer[];
}

export function ledgerEntryAnswer({
  at,
  amount,
  reason,
  trainingUuid,
  training,
  orderUuid,
  uuid,
  by,
  byUuid,
  note,
}: LedgerLine): LedgerEntryAnswer {
  return {
    at: formatInstant(at),
    amount,
    reason,
    trainingUuid,
    training: training && {
      name: training.name,
      time: formatInstant(training.time),
      trainer: training.trainerName,
    },
    orderUuid,
    uuid,
    by,
    byUuid,
    note,
  };
}
