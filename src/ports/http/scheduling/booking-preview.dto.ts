import { ApiSchema } from '@nestjs/swagger';
import type { BookingPreview } from '../../../app/scheduling/booking/booking-preview.js';
import { formatInstant } from '../../../domain/time/instant.js';
import { optionalInstant } from '../schema/answers.js';
import { Field } from '../schema/field.js';

@ApiSchema({ name: 'DateToBook' })
class DateToBookAnswer {
  @Field.instant()
  time!: string;

  @Field.instant({
    optional: true,
    description: 'The last moment to cancel for free. Absent if that has passed.',
    example: '2031-03-24T10:00:00Z',
  })
  freeCancelUntil?: string;
}

@ApiSchema({ name: 'BookingPreview' })
export class BookingPreviewAnswer {
  @Field.integer({ description: 'What all the dates cost.', example: 1 })
  credits!: number;

  @Field.integer({
    description: 'The part of `credits` that canceling at once would not bring back.',
    example: 0,
  })
  nonRefundable!: number;

  @Field.integer({ description: 'What the attendee has left.', example: 4 })
  balanceAfter!: number;

  @Field.object(DateToBookAnswer, { many: true, description: 'By time.' })
  dates!: DateToBookAnswer[];
}

export function bookingPreviewAnswer({ dates, ...totals }: BookingPreview): BookingPreviewAnswer {
  return {
    ...totals,
    dates: dates.map(({ time, freeCancelUntil }) => ({
      time: formatInstant(time),
      freeCancelUntil: optionalInstant(freeCancelUntil),
    })),
  };
}
