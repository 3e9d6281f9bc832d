import type { Receipt } from '../../../domain/billing/books/receipt.js';
import type { Span } from '../../../domain/time/span.js';

export abstract class ReceiptsReadModel {
  abstract get(number: string): Promise<Receipt | undefined>;
  /** In the order of `numbers`. */
  abstract getMany(numbers: readonly string[]): Promise<Receipt[]>;
  /** Of receipts, credit notes and reversals alike, oldest first. */
  abstract numbersIssuedIn(span: Span, limit: number): Promise<string[]>;
}
