import type { JournalEntry } from './journal.js';
import type { Numbering, NumberSeries } from './numbering.js';
import type { Receipt } from './receipt.js';

/** The studio's records of money. Nothing in them is ever changed or removed. */
export interface BooksRepository {
  enter(entry: JournalEntry): void;
  issue(receipt: Receipt): void;
  receipt(number: string): Promise<Receipt>;
  updateNumbering<T>(series: NumberSeries, change: (numbering: Numbering) => T): Promise<T>;
}
