import type { Role } from '../actor.js';

export type UserEvent = { readonly userUuid: string } & (
  | { readonly type: 'user.created'; readonly data: { roles: readonly Role[] } }
  | { readonly type: 'user.imported' }
  | { readonly type: 'user.signed-up' }
  | { readonly type: 'user.invited' }
  | { readonly type: 'user.profile-changed'; readonly data: { fields: readonly string[] } }
  | { readonly type: 'user.roles-changed'; readonly data: { roles: readonly Role[] } }
  | { readonly type: 'user.email-changed' }
  /** An upgrade found that another person has a different spelling of their address. */
  | {
      readonly type: 'user.email-shared';
      readonly data: { otherUuid: string; adminUuids: readonly string[] };
    }
  | { readonly type: 'user.email-confirmed' }
  | { readonly type: 'user.email-unconfirmed' }
  | { readonly type: 'user.password-set' }
  | { readonly type: 'user.account-bound' }
  | { readonly type: 'user.sign-in-reset' }
  | { readonly type: 'user.deactivated' }
  | { readonly type: 'user.reactivated' }
  | { readonly type: 'user.erased' }
);
