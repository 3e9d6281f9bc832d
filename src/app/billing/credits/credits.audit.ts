import type { CreditEvent } from '../../../domain/billing/credits/events.js';
import { AuditWording, type Wording } from '../../audit-wording.js';
import { counted } from '../../counted.js';

export class CreditsWording extends AuditWording {
  readonly sentences: Wording<CreditEvent> = {
    'credits.granted': ({ userUuid, data: { amount, balance, expiresAt } }, say) => {
      const until = expiresAt === undefined ? '' : `, valid ${say.expiry(expiresAt)}`;
      return `${say.actor} gave ${say.name(userUuid)} ${counted(amount, 'credit')}${until}. That made ${balance}.`;
    },
    'credits.imported': ({ userUuid, data }, say) =>
      `${say.actor} imported an opening balance of ${counted(data.amount, 'credit')} for ${say.name(userUuid)}.`,
    'credits.opening-repaired': ({ userUuid, data: { previous, amount, balance } }, say) => {
      const change =
        previous === amount
          ? `the expiry of ${counted(amount, 'credit')}`
          : `from ${previous} to ${counted(amount, 'credit')}`;
      return `${say.actor} corrected ${say.name(userUuid)}'s opening balance by an import: ${change}. That made ${balance}.`;
    },
    'credits.removed': ({ userUuid, data }, say) =>
      `${say.actor} took ${counted(data.amount, 'credit')} from ${say.name(userUuid)}. That left ${data.balance}.`,
    'credits.expired': ({ userUuid, data }, say) =>
      `${data.amount} of ${say.name(userUuid)}'s credits expired on ${say.time(data.expiredAt)}.`,
    'credits.reinstated': ({ userUuid, data }, say) =>
      `${data.amount} of ${say.name(userUuid)}'s expired credits paid for a class that began before they expired.`,
  };
}
