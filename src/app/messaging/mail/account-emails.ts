import type { ExpiringPack } from '../../../domain/billing/credits/expiry-warning.js';
import { creditsIn, lastValidDay } from '../../../domain/billing/credits/pack.js';
import { LINK_LIFETIMES } from '../../../domain/identity/link.js';
import type { MailedPurpose } from '../../../domain/identity/mailed-link.js';
import { lines, message, sentences } from '../../../domain/message.js';
import { DAY, HOUR } from '../../../domain/time/durations.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import type { Person } from '../../identity/users/users.read-model.js';
import type { EmailContent } from './email-content.js';
import type { Recipient } from './recipient.js';

export function linkEmail(purpose: MailedPurpose, url: string, recipient: Recipient): EmailContent {
  const studio = recipient.studio.name;
  const lifetime = LINK_LIFETIMES[purpose];
  const validity =
    lifetime < DAY
      ? message('mail.link.validForHours', { hours: lifetime / HOUR })
      : message('mail.link.validForDays', { days: lifetime / DAY });
  switch (purpose) {
    case 'invitation':
      return {
        subject: message('mail.invitation.subject', { studio }),
        paragraphs: [sentences(message('mail.invitation.body', { studio }), validity)],
        action: { label: message('mail.button.openAccount'), url },
      };
    case 'confirm-address':
      return {
        subject: message('mail.confirmAddress.subject', { studio }),
        paragraphs: [
          sentences(message('mail.confirmAddress.body'), validity),
          message('mail.confirmAddress.notYou', { studio }),
        ],
        action: { label: message('mail.button.confirmAddress'), url },
      };
    case 'reset-password':
      return {
        subject: message('mail.resetPassword.subject', { studio }),
        paragraphs: [
          sentences(message('mail.resetPassword.body'), validity),
          message('mail.resetPassword.notYou'),
        ],
        action: { label: message('mail.button.choosePassword'), url },
      };
  }
}

export function expiryEmail(packs: readonly ExpiringPack[], recipient: Recipient): EmailContent | undefined {
  if (packs.length === 0) return undefined;
  const zone = TimeZone.named(recipient.studio.timeZone);
  const dayOf = ({ expiresAt }: ExpiringPack): number => zone.dayAt(expiresAt - 1);
  // Packs come soonest first, so a day's line promises no more than its first pack keeps.
  const days = packs
    .filter((pack) => pack === packs.find((other) => dayOf(other) === dayOf(pack)))
    .map((first) => {
      const credits = creditsIn(packs.filter((pack) => dayOf(pack) === dayOf(first)));
      const lastDay = lastValidDay(first.expiresAt, zone);
      return lastDay
        ? message('mail.expiry.validThroughDate', { credits, date: recipient.date(lastDay) })
        : message('mail.expiry.validUntilTime', { credits, time: recipient.timeAndZone(first.expiresAt) });
    });
  return {
    subject: message('mail.expiry.subject', { credits: creditsIn(packs) }),
    paragraphs: [lines(days), message('mail.expiry.advice')],
    action: recipient.action(message('mail.button.bookTraining'), '/book'),
  };
}

/** For the admins. */
export function duplicateAddressEmail(people: readonly Person[], recipient: Recipient): EmailContent {
  return {
    subject: message('mail.duplicateAddress.subject'),
    paragraphs: [
      message('mail.duplicateAddress.body'),
      lines(
        people.map(({ displayName: name, email }) =>
          message('mail.duplicateAddress.person', { name, email }),
        ),
      ),
      message('mail.duplicateAddress.advice'),
    ],
    action: recipient.action(message('mail.button.seePeople'), '/people'),
  };
}

export function testEmail(studio: string): EmailContent {
  return { subject: message('mail.test.subject', { studio }), paragraphs: [message('mail.test.body')] };
}
