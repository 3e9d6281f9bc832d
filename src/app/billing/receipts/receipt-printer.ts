import type { Receipt } from '../../../domain/billing/books/receipt.js';

export interface ReceiptPdf {
  readonly fileName: string;
  readonly bytes: Buffer;
  /** Some of its text is in a script that only the printable page can show. */
  readonly hasGaps: boolean;
}

export interface ReceiptPage {
  readonly html: string;
  /** Of its one style element, as a content security policy names it. It has no script, and loads nothing. */
  readonly styleHash: string;
}

/** Both forms depend on the stored document alone, so they come out the same every time. */
export abstract class ReceiptPrinter {
  abstract pdf(receipt: Receipt): Promise<ReceiptPdf>;
  abstract page(receipt: Receipt): Promise<ReceiptPage>;
}
