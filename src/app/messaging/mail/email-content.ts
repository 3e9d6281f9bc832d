import type { Message, Passage } from '../../../domain/message.js';
import type { ReceiptPdf } from '../../billing/receipts/receipt-printer.js';
import type { CalendarEntry } from '../feeds/calendar-entry.js';

/** What an email says, in no language yet. */
export interface EmailContent {
  readonly subject: Message;
  readonly paragraphs: readonly (Message | Passage)[];
  readonly action?: { readonly label: Message; readonly url: string };
  /** A plain link, below the button. */
  readonly secondAction?: EmailContent['action'];
  /** Attached. */
  readonly pdf?: Pick<ReceiptPdf, 'fileName' | 'bytes'>;
  /** Attached, for the recipient's calendar. */
  readonly entries?: readonly CalendarEntry[];
}
