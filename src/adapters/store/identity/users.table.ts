import { domainToUnicode } from 'node:url';
import { type Role, ROLES } from '../../../domain/actor.js';
import { canonicalEmail } from '../../../domain/identity/email.js';
import { isErased } from '../../../domain/identity/erasure.js';
import type { Link } from '../../../domain/identity/link.js';
import { foldName } from '../../../domain/identity/name-search.js';
import type { Session } from '../../../domain/identity/session.js';
import type { UserState } from '../../../domain/identity/state.js';
import { MAX_NAME_LENGTH } from '../../../domain/limits.js';
import { findRows } from '../reading.js';
import type { StoreReader } from '../store.js';
import { Table } from '../table.js';

/** Roles are columns of their own, so that they can be searched through an index. */
export interface UserRow extends Omit<UserState, 'roles'> {
  /** Someone erased has none, and so is in no list by name. */
  readonly nameKey?: string;
  readonly isAttendee: boolean;
  readonly isTrainer: boolean;
  readonly isAdmin: boolean;
}

export const ROLE_COLUMNS = { attendee: 'isAttendee', trainer: 'isTrainer', admin: 'isAdmin' } as const;

export const usersTable = new Table<UserRow>('users', 'uuid', {
  uuid: 'text',
  email: 'text',
  displayName: 'text',
  nameKey: 'text',
  phone: 'text',
  timeZone: 'text',
  isAttendee: 'boolean',
  isTrainer: 'boolean',
  isAdmin: 'boolean',
  active: 'boolean',
  emailConfirmed: 'boolean',
  passwordHash: 'text',
  sessionEpoch: 'integer',
  linkEpoch: 'integer',
  keyReach: 'text',
  createdAt: 'instant',
  erasedAt: 'instant',
});

export const userNames = usersTable.pick('uuid', 'displayName');
export const userStanding = usersTable.pick('uuid', 'active', 'isTrainer');
export const usersByName = usersTable.lookup('nameKey', {
  filters: ['isAttendee', 'isTrainer', 'isAdmin', 'active'],
});
export const usersByEmail = usersTable.lookup('email', { filters: ['isAttendee', 'isTrainer', 'isAdmin'] });

/** Two people who want one address both create this row, and one of them fails. */
export const emailClaimsTable = new Table<{ email: string; userUuid: string }>('email_claims', 'email', {
  email: 'text',
  userUuid: 'text',
});

export const adminRosterTable = new Table<{ id: string; adminUuids: readonly string[] }>(
  'admin_roster',
  'id',
  {
    id: 'text',
    adminUuids: 'json',
  },
);

export const sessionsTable = new Table<Session>('sessions', 'tokenHash', {
  tokenHash: 'text',
  userUuid: 'text',
  epoch: 'integer',
  expiresAt: 'instant',
});

export const linksTable = new Table<Link>('links', 'tokenHash', {
  tokenHash: 'text',
  purpose: 'text',
  mailed: 'boolean',
  userUuid: 'text',
  epoch: 'integer',
  expiresAt: 'instant',
});

export const sessionsByPerson = sessionsTable.lookup('tokenHash', { filters: ['userUuid'] });
export const sessionsByExpiry = sessionsTable.lookup('expiresAt');
export const linksByPerson = linksTable.lookup('tokenHash', { filters: ['userUuid'] });
export const linksByExpiry = linksTable.lookup('expiresAt');

/** Folded here and not by the database, so that every store sorts and searches names alike. */
export function nameKeyOf(name: string): string {
  return [...foldName(name)].slice(0, MAX_NAME_LENGTH).join('');
}

/**
 * The keys under which the claim on a normalized address may be, in the order to try them. A claim is under the
 * canonical spelling, unless format 1 had another person with that one: then it stays under their own.
 */
export function spellingsOf(email: string): string[] {
  const canonical = canonicalEmail(email);
  const readable = canonical.replace(
    /(?<=@)[\w.-]*xn--[\w.-]+$/,
    (domain) => domainToUnicode(domain) || domain,
  );
  return [...new Set([email, canonical, readable])];
}

export function userRow({ roles, ...user }: UserState): UserRow {
  const has = (role: Role): boolean => roles.includes(role);
  return {
    ...user,
    nameKey: isErased(user) ? undefined : nameKeyOf(user.displayName),
    isAttendee: has('attendee'),
    isTrainer: has('trainer'),
    isAdmin: has('admin'),
  };
}

export function userState(row: UserRow): UserState {
  return {
    uuid: row.uuid,
    email: row.email,
    displayName: row.displayName,
    phone: row.phone,
    timeZone: row.timeZone,
    roles: ROLES.filter((role) => row[ROLE_COLUMNS[role]]),
    active: row.active,
    emailConfirmed: row.emailConfirmed,
    passwordHash: row.passwordHash,
    sessionEpoch: row.sessionEpoch,
    linkEpoch: row.linkEpoch,
    keyReach: row.keyReach,
    createdAt: row.createdAt,
    erasedAt: row.erasedAt,
  };
}

export async function findTrainerUuids(reader: StoreReader, limit: number): Promise<string[]> {
  const trainers = await findRows(reader, usersByName, { where: { isTrainer: true, active: true }, limit });
  return trainers.map(({ uuid }) => uuid);
}
