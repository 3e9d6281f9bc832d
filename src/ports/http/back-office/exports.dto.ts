import { type Role, ROLES } from '../../../domain/actor.js';
import { TRAINING_STATUSES, type TrainingStatus } from '../../../domain/scheduling/training/state.js';
import type { Bound, Range } from '../../../domain/time/range.js';
import { Field } from '../schema/field.js';
import { FROM, TO } from '../schema/paging.js';

export class MembersExportQuery {
  @Field.oneOf(ROLES, { optional: true })
  role?: Role;

  @Field.text({
    optional: true,
    description:
      'The starts of words in the name, in any order, or the start of the email address. Case and accents are ignored.',
  })
  search?: string;
}

export class OrdersExportQuery {
  @Field.bound(FROM)
  from?: Bound;

  @Field.bound(TO)
  to?: Bound;
}

export class LedgerExportQuery extends OrdersExportQuery {
  @Field.uuid({ optional: true, description: 'The attendee.' })
  userUuid?: string;
}

export class TrainingsExportQuery extends LedgerExportQuery {
  @Field.uuid({ optional: true })
  trainerUuid?: string;

  @Field.oneOf([...TRAINING_STATUSES, 'all'], {
    optional: true,
    description: 'By default, all but `canceled`.',
  })
  status?: TrainingStatus | 'all';
}

/** Such as `orders_2031-03-01_2031-03-31`, so that one month's file does not replace another's. */
export function nameWithDates(name: string, { from, to }: Range): string {
  return [name, from, to].filter((part) => typeof part === 'string').join('_');
}
