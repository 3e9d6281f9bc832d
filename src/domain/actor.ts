import { forbidden } from './errors.js';
import type { PlainKey } from './message.js';

export const ROLES = ['attendee', 'trainer', 'admin'] as const;
export type Role = (typeof ROLES)[number];

/** Who is asking. Every command and query carries one, and is allowed or refused by it. */
export interface Actor {
  readonly kind: 'person' | 'api-key' | 'system' | 'visitor';
  readonly uuid: string;
  readonly roles: readonly Role[];
  /** An API key that may send queries, but no commands. */
  readonly readOnly?: boolean;
}

const NOBODY = '00000000-0000-0000-0000-000000000000';

/** Spotter itself, or whoever runs its command line and so holds the store anyway. */
export const SYSTEM: Actor = { kind: 'system', uuid: NOBODY, roles: ['admin'] };

/** Someone who has not signed in. */
export const VISITOR: Actor = { kind: 'visitor', uuid: NOBODY, roles: [] };

type HasRoles = Pick<Actor, 'roles'>;

export const isAdmin = ({ roles }: HasRoles): boolean => roles.includes('admin');
export const isTrainer = ({ roles }: HasRoles): boolean => roles.includes('trainer');
export const isAttendee = ({ roles }: HasRoles): boolean => roles.includes('attendee');
export const isStaff = (person: HasRoles): boolean => isAdmin(person) || isTrainer(person);

/** For clients that know of only one role per person. */
export function mainRole(person: HasRoles): Role {
  if (isTrainer(person)) return 'trainer';
  return isAdmin(person) ? 'admin' : 'attendee';
}

/** Whether `actor` speaks for the studio on this trainer's calendar. */
export function runsCalendarOf(actor: Actor, trainerUuid: string): boolean {
  return isAdmin(actor) || (isTrainer(actor) && actor.uuid === trainerUuid);
}

/** Trainers see the attendees, so that they can book for them. */
export function canSeePerson(actor: Actor, person: Pick<Actor, 'uuid' | 'roles'>): boolean {
  return actor.uuid === person.uuid || isAdmin(actor) || (isTrainer(actor) && isAttendee(person));
}

export function assertAdmin(actor: Actor, refusal: PlainKey): void {
  if (!isAdmin(actor)) throw forbidden(refusal);
}

export function assertStaff(actor: Actor, refusal: PlainKey): void {
  if (!isStaff(actor)) throw forbidden(refusal);
}

export function assertAttendee(actor: Actor, refusal: PlainKey): void {
  if (!isAttendee(actor)) throw forbidden(refusal);
}

/** For what is about the caller's own account, which a program does not have. */
export function assertPerson(actor: Actor, refusal: PlainKey): void {
  if (actor.kind !== 'person') throw forbidden(refusal);
}

export function assertSelfOrAdmin(actor: Actor, userUuid: string, refusal: PlainKey): void {
  if (actor.uuid !== userUuid) assertAdmin(actor, refusal);
}

export function assertRunsCalendarOf(actor: Actor, trainerUuid: string): void {
  if (!runsCalendarOf(actor, trainerUuid)) {
    throw forbidden('error.forbidden.manageCalendar');
  }
}

export function assertMayChange({ readOnly }: Actor): void {
  if (readOnly) throw forbidden('error.forbidden.readOnlyKey');
}
