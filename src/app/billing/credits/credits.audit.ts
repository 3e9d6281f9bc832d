import type { CreditEvent } from '../../../domain/billing/credits/events.js';
import { message } from '../../../domain/message.js';
import { AuditWording, type Wording } from '../../audit-wording.js';

export class CreditsWording extends AuditWording {
  readonly sentences: Wording<CreditEvent> = {
    'credits.granted': ({ userUuid, data: { amount, balance, expiresAt } }, context) => {
      const values = { ...context.about(userUuid), credits: amount, balance };
      if (expiresAt === undefined) return message('audit.credits.granted', values);
      const date = context.lastValidDate(expiresAt);
      return date
        ? message('audit.credits.grantedThroughDate', { ...values, date })
        : message('audit.credits.grantedUntilTime', { ...values, time: context.time(expiresAt) });
    },
    'credits.imported': ({ userUuid, data }, { about }) =>
      message('audit.credits.imported', { ...about(userUuid), credits: data.amount }),
    'credits.opening-repaired': ({ userUuid, data: { previous, amount, balance } }, { about }) => {
      const values = { ...about(userUuid), credits: amount, balance };
      return previous === amount
        ? message('audit.credits.openingExpiryRepaired', values)
        : message('audit.credits.openingRepaired', { ...values, previous });
    },
    'credits.removed': ({ userUuid, data }, { about }) =>
      message('audit.credits.removed', { ...about(userUuid), credits: data.amount, balance: data.balance }),
    'credits.returned': ({ userUuid, data }, { name }) =>
      message('audit.credits.returned', {
        name: name(userUuid),
        credits: data.amount,
        balance: data.balance,
      }),
    'credits.expired': ({ userUuid, data }, { name, time }) =>
      message('audit.credits.expired', {
        name: name(userUuid),
        credits: data.amount,
        time: time(data.expiredAt),
      }),
    'credits.reinstated': ({ userUuid, data }, { name }) =>
      message('audit.credits.reinstated', { name: name(userUuid), credits: data.amount }),
  };
}
