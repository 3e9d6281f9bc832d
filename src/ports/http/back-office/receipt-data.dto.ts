import { ApiSchema } from '@nestjs/swagger';
import { type Receipt, RECEIPT_KINDS } from '../../../domain/billing/books/receipt.js';
import { PAYMENT_METHODS, type PaymentMethod } from '../../../domain/billing/order/state.js';
import type { CalendarDate } from '../../../domain/time/calendar-date.js';
import { Field } from '../schema/field.js';

@ApiSchema({ name: 'ReceiptData' })
export class ReceiptDataAnswer {
  @Field.text({ example: 'R-000042' })
  number!: string;

  @Field.oneOf(RECEIPT_KINDS)
  kind!: Receipt['kind'];

  @Field.uuid()
  orderUuid!: string;

  @Field.date()
  issuedOn!: CalendarDate;

  @Field.text({ description: "The studio's legal name, as it was printed." })
  seller!: string;

  @Field.text({ description: "The buyer's name, as it was printed. Erasing them does not change it." })
  buyer!: string;

  @Field.text({ example: '10 classes' })
  product!: string;

  @Field.oneOf(PAYMENT_METHODS)
  method!: PaymentMethod;

  @Field.text({ example: 'EUR' })
  currency!: string;

  @Field.integer({ description: 'With tax, in minor units. `kind` says which way it went.', example: 12_000 })
  total!: number;

  @Field.integer({ example: 1916 })
  tax!: number;

  @Field.number({ example: 19 })
  taxRate!: number;

  @Field.text({ optional: true, description: 'The number of the document that this one takes back.' })
  corrects?: string;
}

export function receiptDataAnswer(receipt: Receipt): ReceiptDataAnswer {
  const { number, kind, orderUuid, issuedOn, method, currency, total, tax, taxRate, corrects } = receipt;
  const names = { seller: receipt.seller.name, buyer: receipt.buyer.name, product: receipt.item.name };
  return { number, kind, orderUuid, issuedOn, ...names, method, currency, total, tax, taxRate, corrects };
}
