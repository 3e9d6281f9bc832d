import { ApiSchema } from '@nestjs/swagger';
import { PAYMENT_METHODS, type PaymentMethod } from '../../../domain/billing/order/state.js';
import type { CalendarDate } from '../../../domain/time/calendar-date.js';
import type { Bound } from '../../../domain/time/range.js';
import { Field } from '../schema/field.js';
import { FROM, TO } from '../schema/paging.js';

export class RevenueQuery {
  @Field.bound(FROM)
  from?: Bound;

  @Field.bound(TO)
  to?: Bound;
}

class RevenueFigures {
  @Field.integer({ description: 'All that was paid, with tax, in minor units.', example: 480_000 })
  gross!: number;

  @Field.integer({ description: 'Refunds and lost disputes, less those that were reversed.', example: 8400 })
  refunded!: number;

  @Field.integer({ description: '`gross` less `refunded`.', example: 471_600 })
  net!: number;

  @Field.integer({ description: 'The tax in `net`.', example: 75_297 })
  tax!: number;

  @Field.integer({ description: 'How many payments came in.', example: 40 })
  payments!: number;
}

@ApiSchema({ name: 'ProductRevenue' })
class ProductRevenueAnswer extends RevenueFigures {
  @Field.uuid()
  productUuid!: string;

  @Field.text({ example: '10 classes' })
  name!: string;
}

@ApiSchema({ name: 'MethodRevenue' })
class MethodRevenueAnswer extends RevenueFigures {
  @Field.oneOf(PAYMENT_METHODS)
  method!: PaymentMethod;
}

@ApiSchema({ name: 'MonthRevenue' })
class MonthRevenueAnswer extends RevenueFigures {
  @Field.text({ example: '2031-03' })
  month!: string;
}

@ApiSchema({ name: 'DayRevenue' })
class DayRevenueAnswer extends RevenueFigures {
  @Field.date()
  date!: CalendarDate;
}

@ApiSchema({ name: 'TaxRateRevenue' })
class TaxRateRevenueAnswer extends RevenueFigures {
  @Field.number({ example: 19 })
  taxRate!: number;
}

@ApiSchema({ name: 'OtherCurrencyRevenue' })
class OtherCurrencyRevenueAnswer extends RevenueFigures {
  @Field.text({ example: 'USD' })
  currency!: string;
}

@ApiSchema({ name: 'UnusedCredits' })
class UnusedCreditsAnswer {
  @Field.integer({ description: 'Sold, still valid and not booked with. Bonus credits do not count.' })
  credits!: number;

  @Field.integer({ description: 'What refunding them all would cost.' })
  value!: number;
}

@ApiSchema({ name: 'Revenue' })
export class RevenueAnswer extends RevenueFigures {
  @Field.text({ example: 'EUR' })
  currency!: string;

  @Field.object(ProductRevenueAnswer, { many: true, description: 'Highest `net` first.' })
  byProduct!: readonly ProductRevenueAnswer[];

  @Field.object(MethodRevenueAnswer, { many: true, description: 'Highest `net` first.' })
  byMethod!: readonly MethodRevenueAnswer[];

  @Field.object(MonthRevenueAnswer, { many: true, description: 'Those in which money moved, in order.' })
  byMonth!: readonly MonthRevenueAnswer[];

  @Field.object(DayRevenueAnswer, { many: true, description: 'Those on which money moved, in order.' })
  byDay!: readonly DayRevenueAnswer[];

  @Field.object(TaxRateRevenueAnswer, { many: true })
  byTaxRate!: readonly TaxRateRevenueAnswer[];

  @Field.object(OtherCurrencyRevenueAnswer, {
    many: true,
    description: 'Money that came in another currency. It is in no other figure.',
  })
  otherCurrencies!: readonly OtherCurrencyRevenueAnswer[];

  @Field.object(UnusedCreditsAnswer, { description: 'As of now, whatever the range.' })
  unusedCredits!: UnusedCreditsAnswer;
}
