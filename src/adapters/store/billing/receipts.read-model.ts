import { Injectable } from '@nestjs/common';
import type { ReceiptsReadModel } from '../../../app/billing/receipts/receipts.read-model.js';
import type { Receipt } from '../../../domain/billing/books/receipt.js';
import type { Span } from '../../../domain/time/span.js';
import { getRow, getRows, scan } from '../reading.js';
import { Store } from '../store.js';
import { receiptsByTime, receiptsTable } from './books.table.js';

@Injectable()
export class StoreReceiptsReadModel implements ReceiptsReadModel {
  constructor(private readonly store: Store) {}

  get(number: string): Promise<Receipt | undefined> {
    return getRow(this.store, receiptsTable, number);
  }

  async getMany(numbers: readonly string[]): Promise<Receipt[]> {
    return [...(await getRows(this.store, receiptsTable, numbers)).values()];
  }

  async numbersIssuedIn({ start, end }: Span, limit: number): Promise<string[]> {
    const numbers: string[] = [];
    for await (const { number } of scan(this.store, receiptsByTime, { from: start, to: end })) {
      if (numbers.push(number) === limit) break;
    }
    return numbers;
  }
}
