import { NotDelivered } from '../../app/messaging/deliveries/channel.js';
import { Mailer } from '../../app/messaging/mail/mailer.js';

export class MailOff extends Mailer {
  readonly isSetUp = false;

  /** For a mail that was queued while there was a mail server. */
  send(): Promise<never> {
    return Promise.reject(new NotDelivered('No mail server is set up.'));
  }
}
