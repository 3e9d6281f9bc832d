import type { Role } from '../../../domain/actor.js';
import type { UserEvent } from '../../../domain/identity/events.js';
import type { ProfileChanges } from '../../../domain/identity/state.js';
import { message, type Message } from '../../../domain/message.js';
import { AuditWording, type FieldLabels, labelsOf, type Wording } from '../../audit-wording.js';

const FIELDS: FieldLabels<ProfileChanges> = {
  displayName: message('audit.user.field.displayName'),
  phone: message('audit.user.field.phone'),
  timeZone: message('audit.user.field.timeZone'),
};

const ROLE_LABELS: Record<Role, Message> = {
  attendee: message('audit.user.role.attendee'),
  trainer: message('audit.user.role.trainer'),
  admin: message('audit.user.role.admin'),
};

export class UsersWording extends AuditWording {
  readonly sentences: Wording<UserEvent> = {
    'user.created': ({ userUuid, data }, { about }) =>
      message('audit.user.created', { ...about(userUuid), roles: labelsOf(data.roles, ROLE_LABELS) }),
    'user.imported': ({ userUuid }, { about }) => message('audit.user.imported', about(userUuid)),
    'user.signed-up': ({ userUuid }, { about }) => message('audit.user.signedUp', about(userUuid)),
    'user.invited': ({ userUuid }, { about }) => message('audit.user.invited', about(userUuid)),
    'user.profile-changed': ({ userUuid, data }, { about }) =>
      message('audit.user.profileChanged', { ...about(userUuid), fields: labelsOf(data.fields, FIELDS) }),
    'user.roles-changed': ({ userUuid, data }, { about }) =>
      message('audit.user.rolesChanged', { ...about(userUuid), roles: labelsOf(data.roles, ROLE_LABELS) }),
    'user.email-changed': ({ userUuid }, { about }) => message('audit.user.emailChanged', about(userUuid)),
    'user.email-shared': ({ userUuid, data }, { name }) =>
      message('audit.user.emailShared', { name: name(userUuid), otherName: name(data.otherUuid) }),
    'user.email-confirmed': ({ userUuid }, { about }) =>
      message('audit.user.emailConfirmed', about(userUuid)),
    'user.email-unconfirmed': ({ userUuid }, { about }) =>
      message('audit.user.emailUnconfirmed', about(userUuid)),
    'user.password-set': ({ userUuid }, { about }) => message('audit.user.passwordSet', about(userUuid)),
    'user.account-bound': ({ userUuid }, { about }) => message('audit.user.accountBound', about(userUuid)),
    'user.sign-in-reset': ({ userUuid }, { about }) => message('audit.user.signInReset', about(userUuid)),
    'user.deactivated': ({ userUuid }, { about }) => message('audit.user.deactivated', about(userUuid)),
    'user.erased': (_, { actor }) => message('audit.user.erased', { actor }),
    'user.reactivated': ({ userUuid }, { about }) => message('audit.user.reactivated', about(userUuid)),
  };
}
