import type { UserEvent } from '../../../domain/identity/events.js';
import { AuditWording, fieldsInWords, inWords, type Wording } from '../../audit-wording.js';

export class UsersWording extends AuditWording {
  readonly sentences: Wording<UserEvent> = {
    'user.created': ({ userUuid, data }, say) =>
      say.isActor(userUuid)
        ? `${say.actor} joined as ${inWords(data.roles)}.`
        : `${say.actor} added ${say.name(userUuid)} as ${inWords(data.roles)}.`,
    'user.imported': ({ userUuid }, say) => `${say.actor} imported ${say.name(userUuid)} from a member list.`,
    'user.signed-up': ({ userUuid }, say) => `${say.name(userUuid)} signed up.`,
    'user.invited': ({ userUuid }, say) => `${say.actor} made an invitation link for ${say.name(userUuid)}.`,
    'user.profile-changed': ({ userUuid, data }, say) =>
      `${say.actor} changed ${say.whose(userUuid)} ${fieldsInWords(data.fields)}.`,
    'user.roles-changed': ({ userUuid, data }, say) =>
      `${say.actor} changed ${say.whose(userUuid)} roles to ${inWords(data.roles)}.`,
    'user.email-changed': ({ userUuid }, say) => `${say.actor} changed ${say.whose(userUuid)} address.`,
    'user.email-shared': ({ userUuid, data }, say) =>
      `${say.name(userUuid)} and ${say.name(data.otherUuid)} have two spellings of one email address. Both are kept.`,
    'user.email-confirmed': ({ userUuid }, say) => `${say.name(userUuid)}'s address was confirmed.`,
    'user.email-unconfirmed': ({ userUuid }, say) =>
      `${say.actor} marked ${say.whose(userUuid)} address as not confirmed.`,
    'user.password-set': ({ userUuid }, say) => `${say.name(userUuid)}'s password was set.`,
    'user.account-bound': ({ userUuid }, say) =>
      `${say.name(userUuid)} connected an outside account to sign in with.`,
    'user.sign-in-reset': ({ userUuid }, say) =>
      `${say.name(userUuid)} has to choose a new password, since an API key had access to their account.`,
    'user.deactivated': ({ userUuid }, say) => `${say.actor} deactivated ${say.name(userUuid)}.`,
    'user.erased': (_, say) => `${say.actor} erased a person's name, address, phone and notes.`,
    'user.reactivated': ({ userUuid }, say) => `${say.actor} reactivated ${say.name(userUuid)}.`,
  };
}
