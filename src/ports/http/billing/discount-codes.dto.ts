import { ApiSchema } from '@nestjs/swagger';
import {
  type DiscountCodeState,
  MAX_CODE_LENGTH,
  MAX_PRODUCTS_OF_CODE,
  USES_BOUNDS,
} from '../../../domain/billing/shop/discount-code.js';
import { PRICE_BOUNDS } from '../../../domain/billing/shop/price.js';
import { PERCENT_BOUNDS } from '../../../domain/limits.js';
import type { CalendarDate } from '../../../domain/time/calendar-date.js';
import { Field } from '../schema/field.js';
import { PageAnswer } from '../schema/paging.js';
import { MINOR_UNITS } from './products.dto.js';

export class AddDiscountCodeRequest {
  @Field.text({
    maxLength: MAX_CODE_LENGTH,
    description: 'Buyers can type it in any letter case.',
    example: 'SPRING20',
  })
  code!: string;

  @Field.number({ optional: true, ...PERCENT_BOUNDS, description: 'Give this or `amount`.', example: 20 })
  percent?: number;

  @Field.integer({ optional: true, ...PRICE_BOUNDS, minimum: 1, description: MINOR_UNITS })
  amount?: number;

  @Field.uuid({
    optional: true,
    many: true,
    maxItems: MAX_PRODUCTS_OF_CODE,
    description: 'Unset, it is for all.',
  })
  productUuids?: readonly string[];

  @Field.integer({
    optional: true,
    ...USES_BOUNDS,
    description: 'By all people together. Each can use it once.',
  })
  maxUses?: number;

  @Field.date({ optional: true, description: "The last day on which it can be used, in the studio's zone." })
  expiresOn?: CalendarDate;
}

@ApiSchema({ name: 'DiscountCode' })
export class DiscountCodeAnswer extends AddDiscountCodeRequest {
  @Field.uuid()
  uuid!: string;

  @Field.integer({ description: 'By orders that are paid or pending.' })
  uses!: number;
}

@ApiSchema({ name: 'DiscountCodes' })
export class DiscountCodesAnswer extends PageAnswer {
  @Field.object(DiscountCodeAnswer, { many: true, description: 'Oldest first.' })
  discountCodes!: DiscountCodeAnswer[];
}

export function discountCodeAnswer(state: DiscountCodeState): DiscountCodeAnswer {
  const { uuid, code, percent, amount, productUuids, maxUses, expiresOn, uses } = state;
  return { uuid, code, percent, amount, productUuids, maxUses, expiresOn, uses };
}
