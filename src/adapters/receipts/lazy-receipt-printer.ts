import { Injectable } from '@nestjs/common';
import type { ReceiptPage, ReceiptPdf, ReceiptPrinter } from '../../app/billing/receipts/receipt-printer.js';
import { Translator } from '../../app/translator.js';
import type { Receipt } from '../../domain/billing/books/receipt.js';

/** The PDF library and its font take some 20 MB, which a studio that sells nothing should not pay for. */
@Injectable()
export class LazyReceiptPrinter implements ReceiptPrinter {
  constructor(private readonly translator: Translator) {}

  async pdf(receipt: Receipt): Promise<ReceiptPdf> {
    return (await import('./receipt-pdf.js')).receiptPdf(receipt, this.translator);
  }

  async page(receipt: Receipt): Promise<ReceiptPage> {
    return (await import('./receipt-page.js')).receiptPage(receipt, this.translator);
  }
}
