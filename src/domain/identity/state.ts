import { type Role, ROLES } from '../actor.js';
import { invalidField } from '../errors.js';
import { validName } from '../limits.js';
import type { Instant } from '../time/instant.js';
import { validEmail } from './email.js';
import type { KeyReach } from './key-reach.js';

export const MAX_PHONE_LENGTH = 50;

export interface UserState {
  readonly uuid: string;
  readonly email: string;
  readonly displayName: string;
  readonly phone?: string;
  readonly timeZone?: string;
  readonly roles: readonly Role[];
  readonly active: boolean;
  readonly emailConfirmed: boolean;
  readonly passwordHash?: string;
  readonly sessionEpoch: number;
  readonly linkEpoch: number;
  readonly keyReach?: KeyReach;
  readonly createdAt: Instant;
  readonly erasedAt?: Instant;
}

export type NewUser = Pick<UserState, 'uuid' | 'email' | 'displayName' | 'phone' | 'roles' | 'passwordHash'>;

/** What everyone may change about themselves. `null` clears a field. */
export interface ProfileChanges {
  readonly displayName?: string;
  readonly phone?: string | null;
  readonly timeZone?: string | null;
}

/** What only an admin may change. */
export type AccessChanges = Partial<Pick<UserState, 'roles' | 'active' | 'email' | 'emailConfirmed'>>;

export function touchesAccess({ roles, active, email, emailConfirmed }: AccessChanges): boolean {
  return [roles, active, email, emailConfirmed].some((change) => change !== undefined);
}

export function firstState(person: NewUser, emailConfirmed: boolean, now: Instant): UserState {
  return {
    uuid: person.uuid,
    email: validEmail(person.email),
    displayName: validName('displayName', person.displayName),
    phone: validPhone(person.phone),
    roles: validRoles(person.roles),
    active: true,
    emailConfirmed,
    passwordHash: person.passwordHash,
    sessionEpoch: 0,
    linkEpoch: 0,
    createdAt: now,
  };
}

export function validPhone(phone?: string | null): string | undefined {
  return phone?.trim() ? validName('phone', phone, MAX_PHONE_LENGTH) : undefined;
}

export function validRoles(roles: readonly Role[]): Role[] {
  if (roles.length === 0 || !roles.every((role) => ROLES.includes(role))) {
    throw invalidField('error.user.noRoles', { field: 'roles', roles: ROLES.join(', ') });
  }
  return ROLES.filter((role) => roles.includes(role));
}
