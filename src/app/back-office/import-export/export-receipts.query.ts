import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { invalidField } from '../../../domain/errors.js';
import type { CalendarDate } from '../../../domain/time/calendar-date.js';
import { type Range, spanOf } from '../../../domain/time/range.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { ReceiptPrinter } from '../../billing/receipts/receipt-printer.js';
import { ReceiptsReadModel } from '../../billing/receipts/receipts.read-model.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';

/** Each may be two files, and a zip without the 64-bit extension lists 65,535. */
const MAX_DOCUMENTS = 30_000;

const BATCH = 100;

export interface ExportedFile {
  readonly name: string;
  readonly date: CalendarDate;
  readonly bytes: Uint8Array;
}

/** Every receipt, credit note and reversal that was issued in a range. Each PDF is made when it is asked for. */
export class ExportReceipts extends Query<AsyncIterable<ExportedFile>> {
  constructor(
    readonly actor: Actor,
    readonly range: Range,
  ) {
    super();
  }
}

@QueryHandler(ExportReceipts)
export class ExportReceiptsHandler implements IQueryHandler<ExportReceipts> {
  constructor(
    private readonly receipts: ReceiptsReadModel,
    private readonly printer: ReceiptPrinter,
    private readonly studio: StudioReadModel,
  ) {}

  async execute({ actor, range }: ExportReceipts): Promise<AsyncIterable<ExportedFile>> {
    assertAdmin(actor, 'error.forbidden.exportReceipts');
    const span = spanOf(range, TimeZone.named((await this.studio.settings()).timeZone));
    const numbers = await this.receipts.numbersIssuedIn(span, MAX_DOCUMENTS + 1);
    if (numbers.length > MAX_DOCUMENTS) {
      throw invalidField('error.receipt.tooMany', { field: 'to', maximum: MAX_DOCUMENTS });
    }
    return this.#files(numbers);
  }

  async *#files(numbers: readonly string[]): AsyncIterable<ExportedFile> {
    for (let at = 0; at < numbers.length; at += BATCH) {
      for (const receipt of await this.receipts.getMany(numbers.slice(at, at + BATCH))) {
        const { fileName, bytes, hasGaps } = await this.printer.pdf(receipt);
        yield { name: fileName, date: receipt.issuedOn, bytes };
        // An accountant has no account with which to open the printable page.
        if (hasGaps) {
          const { html } = await this.printer.page(receipt);
          yield { name: `${receipt.number}.html`, date: receipt.issuedOn, bytes: Buffer.from(html) };
        }
      }
    }
  }
}
