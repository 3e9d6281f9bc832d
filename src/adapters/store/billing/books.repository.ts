import type { BooksRepository } from '../../../domain/billing/books/books-repository.js';
import type { JournalEntry } from '../../../domain/billing/books/journal.js';
import { Numbering, type NumberSeries } from '../../../domain/billing/books/numbering.js';
import type { Receipt } from '../../../domain/billing/books/receipt.js';
import { notFound } from '../../../domain/errors.js';
import type { ChangeSet } from '../change-set.js';
import { journalTable, numberingTable, receiptsTable } from './books.table.js';

/** Entries and receipts are only ever inserted, so the store itself refuses a second one with the same key. */
export class StoredBooks implements BooksRepository {
  constructor(private readonly changes: ChangeSet) {}

  enter(entry: JournalEntry): void {
    this.changes.put(journalTable, entry);
  }

  issue(receipt: Receipt): void {
    this.changes.put(receiptsTable, receipt);
  }

  async receipt(number: string): Promise<Receipt> {
    const [row] = await this.changes.readUnchecked(receiptsTable, [number]);
    if (!row) throw notFound('receipt');
    return row;
  }

  async updateNumbering<T>(series: NumberSeries, change: (numbering: Numbering) => T): Promise<T> {
    const numbering = new Numbering((await this.changes.read(numberingTable, series)) ?? { series, next: 1 });
    const result = change(numbering);
    this.changes.put(numberingTable, numbering.state);
    this.changes.record(numbering.events);
    return result;
  }
}
