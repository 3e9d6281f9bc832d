import { ApiSchema } from '@nestjs/swagger';
import { NEXT_NUMBER_BOUNDS } from '../../../domain/billing/books/numbering.js';
import { PAYMENT_METHODS, type PaymentMethod } from '../../../domain/billing/order/state.js';
import { type Currency, decimalsOf } from '../../../domain/currency.js';
import { ChangesTo, Field } from '../schema/field.js';

@ApiSchema({ name: 'Currency' })
export class CurrencyAnswer {
  @Field.text({ example: 'EUR' })
  code!: string;

  @Field.integer({ description: 'An amount of 12000 with 2 decimals is 120.00.', example: 2 })
  decimals!: number;
}

@ApiSchema({ name: 'Currencies' })
export class CurrenciesAnswer {
  @Field.object(CurrencyAnswer, { many: true })
  currencies!: CurrencyAnswer[];
}

const GATEWAY_MODES = ['live', 'test', 'pretend'];

@ApiSchema({ name: 'Shop' })
export class ShopAnswer {
  @Field.object(CurrencyAnswer)
  currency!: CurrencyAnswer;

  @Field.oneOf(PAYMENT_METHODS, { many: true, description: 'Those that the caller can order with.' })
  methods!: readonly PaymentMethod[];

  @Field.boolean({ description: 'Whether the caller may sell to others, and see their orders.' })
  maySell!: boolean;

  @Field.boolean({ description: 'Whether members find anything to buy.' })
  isOpen!: boolean;
}

@ApiSchema({ name: 'StripeStatus' })
export class StripeStatusAnswer {
  @Field.boolean({ description: 'Whether there is a key.' })
  configured!: boolean;

  @Field.boolean({ description: 'Whether Stripe has just accepted it.' })
  connected!: boolean;

  @Field.oneOf(GATEWAY_MODES, {
    optional: true,
    description: 'Only `live` moves real money. `pretend` is the demo.',
  })
  mode?: string;

  @Field.text({ optional: true, description: 'Why a key that is set does not work.' })
  problem?: string;

  @Field.boolean({
    description: 'Whether there is a webhook secret. Without one, Spotter asks Stripe for news.',
  })
  takesWebhooks!: boolean;

  @Field.text({ example: 'https://book.example.com/api/stripe/events' })
  webhookUrl!: string;
}

@ApiSchema({ name: 'StripeEventReceipt' })
export class StripeEventAnswer {
  @Field.boolean()
  received!: boolean;
}

@ApiSchema({ name: 'Numbering' })
export class NumberingAnswer {
  @Field.integer({
    ...NEXT_NUMBER_BOUNDS,
    description: 'The running number of the next receipt.',
    example: 1001,
  })
  receipts!: number;

  @Field.integer({ ...NEXT_NUMBER_BOUNDS, description: 'That of the next credit note.', example: 12 })
  creditNotes!: number;
}

export class RaiseNumberingRequest extends ChangesTo(NumberingAnswer) {}

export const currencyAnswer = (code: Currency): CurrencyAnswer => ({ code, decimals: decimalsOf(code) });
