import type { ExpiringPack } from '../../../domain/billing/credits/expiry-warning.js';
import { creditsIn, lastValidDay } from '../../../domain/billing/credits/pack.js';
import { LINK_LIFETIMES } from '../../../domain/identity/link.js';
import type { MailedPurpose } from '../../../domain/identity/mailed-link.js';
import { DAY, HOUR } from '../../../domain/time/durations.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { counted } from '../../counted.js';
import type { Person } from '../../identity/users/users.read-model.js';
import type { EmailContent } from './email-content.js';
import type { Recipient } from './recipient.js';

export function linkEmail(purpose: MailedPurpose, url: string, { studio }: Recipient): EmailContent {
  const lifetime = LINK_LIFETIMES[purpose];
  const period = lifetime < DAY ? counted(lifetime / HOUR, 'hour') : counted(lifetime / DAY, 'day');
  const once = `The link works once, within ${period}.`;
  switch (purpose) {
    case 'invitation':
      return {
        subject: `Your account at ${studio.name}`,
        paragraphs: [
          `${studio.name} has an account for you, where you can see and manage your trainings. ${once}`,
        ],
        action: { label: 'Open your account', url },
      };
    case 'confirm-address':
      return {
        subject: `Confirm your address for ${studio.name}`,
        paragraphs: [
          `Please confirm that this address is yours. ${once}`,
          `If you have no account at ${studio.name}, someone else typed in your address. Do not confirm it then.`,
        ],
        action: { label: 'Confirm your address', url },
      };
    case 'reset-password':
      return {
        subject: `Reset your password for ${studio.name}`,
        paragraphs: [
          `Here is the link to choose a new password. ${once}`,
          'If you did not ask for it, you need do nothing: your password stays as it is.',
        ],
        action: { label: 'Choose a password', url },
      };
  }
}

export function expiryEmail(packs: readonly ExpiringPack[], recipient: Recipient): EmailContent | undefined {
  if (packs.length === 0) return undefined;
  const zone = TimeZone.named(recipient.studio.timeZone);
  const dayOf = ({ expiresAt }: ExpiringPack): number => zone.dayAt(expiresAt - 1);
  // Packs come soonest first, so a day's line promises no more than its first pack keeps.
  const lines = packs
    .filter((pack) => pack === packs.find((other) => dayOf(other) === dayOf(pack)))
    .map((first) => {
      const credits = creditsIn(packs.filter((pack) => dayOf(pack) === dayOf(first)));
      const lastDay = lastValidDay(first.expiresAt, zone);
      const when = lastDay
        ? `through ${recipient.date(lastDay)}`
        : `until ${recipient.timeAndZone(first.expiresAt)}`;
      return `${counted(credits, 'credit')} ${credits === 1 ? 'is' : 'are'} valid ${when}.`;
    });
  return {
    subject: `${counted(creditsIn(packs), 'credit')} will expire soon`,
    paragraphs: [
      lines.join('\n'),
      'Credits pay for a training that starts before they expire, so there is still time to book one.',
    ],
    action: recipient.action('Book a training', '/book'),
  };
}

/** For the admins. */
export function duplicateAddressEmail(people: readonly Person[], recipient: Recipient): EmailContent {
  return {
    subject: 'Two people have the same email address',
    paragraphs: [
      'These are two spellings of one address:',
      people.map(({ displayName, email }) => `${displayName}: ${email}`).join('\n'),
      'Both accounts are kept, and each signs in with its own spelling. Give one of them another address, or erase the one that is not needed.',
    ],
    action: recipient.action('See the people', '/people'),
  };
}

export function testEmail(studioName: string): EmailContent {
  return { subject: `A test from ${studioName}`, paragraphs: ["The studio's mail works."] };
}
