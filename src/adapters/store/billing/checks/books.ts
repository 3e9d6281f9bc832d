import type { JournalEntry } from '../../../../domain/billing/books/journal.js';
import type { Receipt } from '../../../../domain/billing/books/receipt.js';
import type { OrderState } from '../../../../domain/billing/order/state.js';
import type { Inspection, Report } from '../../integrity-check.js';
import { scan } from '../../reading.js';
import type { StoreReader } from '../../store.js';
import type { Table } from '../../table.js';
import { journalTable, receiptsTable } from '../books.table.js';
import { readOrders } from './stored-orders.js';

/** A movement of money that an order records, with what the journal and its document must say of it. */
interface Movement {
  readonly entry: Pick<JournalEntry, 'id' | 'orderUuid'> & Partial<JournalEntry>;
  /** Absent for money that bought nothing. */
  readonly document?: Pick<Receipt, 'orderUuid'> & Partial<Receipt>;
}

/** The journal and the documents hold every movement of money that the orders record, and nothing else. */
export async function checkBooks(inspection: Inspection): Promise<void> {
  const { reader, report } = inspection;
  const entries = new Map<string, Movement['entry']>();
  const documents = new Map<string, NonNullable<Movement['document']>>();
  for (const order of (await inspection.shared(readOrders)).values()) {
    for (const { entry, document } of movementsOf(order)) {
      if (entries.has(entry.id)) report(`Order ${order.uuid} has ${entry.id}, which is recorded twice.`);
      entries.set(entry.id, entry);
      if (!document) continue;
      const { number, kind } = document;
      if (number === undefined) report(`Order ${order.uuid} lacks the number of a ${kind}.`);
      else if (documents.has(number)) report(`The number ${number} is given twice.`);
      else documents.set(number, document);
    }
  }
  await compare(reader, journalTable, entries, 'journal entry', report);
  await compare(reader, receiptsTable, documents, 'document', report);
}

/** Worked out here afresh: the functions that wrote the books would repeat their own mistakes. */
function* movementsOf(order: OrderState): Iterable<Movement> {
  const { uuid: orderUuid, userUuid, product, price, receiptNumber } = order;
  for (const { id, at, method, currency, amount, problem } of order.payments) {
    const shared = { orderUuid, userUuid, method, currency, taxRate: problem ? 0 : price.taxRate };
    const movement = (
      entry: Pick<JournalEntry, 'id' | 'kind' | 'amount' | 'tax'> & Partial<JournalEntry>,
      document: Partial<Receipt>,
    ): Movement => ({
      entry: {
        ...shared,
        ...entry,
        productUuid: product.uuid,
        documentNumber: problem ? undefined : document.number,
      },
      document: problem
        ? undefined
        : { ...shared, ...document, total: Math.abs(entry.amount), tax: Math.abs(entry.tax) },
    });

    yield movement(
      { id: `payment:${id}`, kind: 'payment', at, amount, tax: problem ? 0 : price.tax },
      { kind: 'receipt', number: receiptNumber, issuedAt: at },
    );
    for (const refund of order.refunds.filter(({ paymentId }) => paymentId === id)) {
      const { uuid, source, creditNoteNumber, reversalNumber } = refund;
      const kind = source === 'dispute' ? 'dispute' : 'refund';
      yield movement(
        { id: `refund:${uuid}`, kind, at: refund.at, amount: -refund.amount, tax: -refund.tax },
        { kind: 'credit-note', number: creditNoteNumber, issuedAt: refund.at, corrects: receiptNumber },
      );
      if (refund.status !== 'failed') continue;
      yield movement(
        { id: `reversal:${uuid}`, kind: 'reversal', amount: refund.amount, tax: refund.tax },
        { kind: 'reversal', number: reversalNumber, corrects: creditNoteNumber },
      );
    }
  }
}

async function compare<Row extends { orderUuid: string }>(
  reader: StoreReader,
  table: Table<Row>,
  expected: Map<string, Partial<Row>>,
  noun: string,
  report: Report,
): Promise<void> {
  for await (const row of scan(reader, table.byKey)) {
    const key = table.keyOf(row);
    const wanted = expected.get(key);
    expected.delete(key);
    if (!wanted) {
      report(`The ${noun} ${key} is for nothing that order ${row.orderUuid} records.`);
      continue;
    }
    const wrong = Object.keys(wanted).filter(
      (field) => row[field as keyof Row] !== wanted[field as keyof Row],
    );
    if (wrong.length > 0)
      report(`The ${noun} ${key} differs from order ${wanted.orderUuid} in: ${wrong.join(', ')}.`);
  }
  for (const [key, { orderUuid }] of expected) report(`Order ${orderUuid} lacks its ${noun} ${key}.`);
}
