import type { Message, Passage } from '../../../domain/message.js';
import type { CalendarEntry } from '../feeds/calendar-entry.js';

/** What an email says, in no language yet. */
export interface EmailContent {
  readonly subject: Message;
  readonly paragraphs: readonly (Message | Passage)[];
  readonly action?: { readonly label: Message; readonly url: string };
  /** Attached, for the recipient's calendar. */
  readonly entries?: readonly CalendarEntry[];
}
