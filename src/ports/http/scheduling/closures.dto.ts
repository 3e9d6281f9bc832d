import { ApiSchema } from '@nestjs/swagger';
import { MAX_NAME_LENGTH } from '../../../domain/limits.js';
import type { ClosureState } from '../../../domain/scheduling/time-off/closure.js';
import { formatInstant } from '../../../domain/time/instant.js';
import type { Bound } from '../../../domain/time/range.js';
import { Field } from '../schema/field.js';
import { PageAnswer } from '../schema/paging.js';

export class CloseStudioRequest {
  @Field.bound({ description: "An instant, or a date in the studio's zone." })
  from!: Bound;

  @Field.bound({ description: 'An instant, which is excluded, or a date, which is included.' })
  to!: Bound;

  @Field.text({
    optional: true,
    maxLength: MAX_NAME_LENGTH,
    description: 'Shown to members.',
    example: 'Christmas',
  })
  reason?: string;

  @Field.boolean({
    optional: true,
    description: 'Cancels all that is booked then as the studio, instead of refusing.',
  })
  cancelTrainings?: boolean;
}

@ApiSchema({ name: 'Closure' })
export class ClosureAnswer {
  @Field.uuid()
  uuid!: string;

  @Field.instant()
  from!: string;

  @Field.instant()
  to!: string;

  @Field.text({ optional: true, example: 'Christmas' })
  reason?: string;
}

@ApiSchema({ name: 'Closures' })
export class ClosuresAnswer extends PageAnswer {
  @Field.object(ClosureAnswer, { many: true, description: 'By their end.' })
  closures!: ClosureAnswer[];
}

export function closureAnswer({ uuid, start, end, reason }: ClosureState): ClosureAnswer {
  return { uuid, from: formatInstant(start), to: formatInstant(end), reason };
}
