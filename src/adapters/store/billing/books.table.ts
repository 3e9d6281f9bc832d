import type { JournalEntry } from '../../../domain/billing/books/journal.js';
import type { NumberingState } from '../../../domain/billing/books/numbering.js';
import type { Receipt } from '../../../domain/billing/books/receipt.js';
import { Table } from '../table.js';

export const journalTable = new Table<JournalEntry>('journal', 'id', {
  id: 'text',
  at: 'instant',
  kind: 'text',
  orderUuid: 'text',
  userUuid: 'text',
  productUuid: 'text',
  productName: 'text',
  method: 'text',
  currency: 'text',
  amount: 'integer',
  tax: 'integer',
  taxRate: 'json',
  documentNumber: 'text',
});

export const journalByTime = journalTable.lookup('at');

export const receiptsTable = new Table<Receipt>('receipts', 'number', {
  number: 'text',
  kind: 'text',
  orderUuid: 'text',
  userUuid: 'text',
  issuedAt: 'instant',
  issuedOn: 'text',
  seller: 'json',
  buyer: 'json',
  item: 'json',
  method: 'text',
  currency: 'text',
  discount: 'json',
  total: 'integer',
  tax: 'integer',
  taxRate: 'json',
  corrects: 'text',
  source: 'text',
});

export const receiptsByTime = receiptsTable.lookup('issuedAt');

/** A series has no row until its first number is taken or raised. */
export const numberingTable = new Table<NumberingState>('numbering', 'series', {
  series: 'text',
  next: 'integer',
});
