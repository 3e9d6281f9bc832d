import type { CalendarEntry } from '../feeds/calendar-entry.js';

/** What a mail says, as plain text. */
export interface EmailContent {
  readonly subject: string;
  readonly paragraphs: readonly string[];
  readonly action?: { readonly label: string; readonly url: string };
  /** Attached, for the recipient's calendar. */
  readonly entries?: readonly CalendarEntry[];
}
