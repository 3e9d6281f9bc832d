import { conflict } from '../../../domain/errors.js';
import type { PlainKey } from '../../../domain/message.js';
import type { Mailbox } from '../feeds/calendar-writer.js';
import type { EmailContent } from './email-content.js';

export interface Mail {
  readonly uuid: string;
  readonly to: Mailbox;
  readonly studioName: string;
  readonly content: EmailContent;
}

export abstract class Mailer {
  abstract readonly isSetUp: boolean;
  /** Throws `NotDelivered`. */
  abstract send(mail: Mail, signal: AbortSignal): Promise<void>;
}

/** The topics of the mails that no event causes. */
export const REMINDER = 'reminder';
export const EXPIRY_WARNING = 'credits-expiring';
export const CONFIRMATION = 'address-confirmation';
export const PASSWORD_RESET = 'password-reset';

export function assertMailIsSetUp({ isSetUp }: Mailer, refusal: PlainKey): void {
  if (!isSetUp) throw conflict('mail-off', refusal);
}
