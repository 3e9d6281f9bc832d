import { type Actor, isAdmin, isStaff, type Role } from '../actor.js';
import { conflict } from '../errors.js';
import { validName } from '../limits.js';
import type { Instant } from '../time/instant.js';
import { TimeZone } from '../time/time-zone.js';
import { validEmail } from './email.js';
import { assertNotErased, NOTHING_PERSONAL } from './erasure.js';
import type { UserEvent } from './events.js';
import { assertAddressTrusted, assertMayManage, reachAfter } from './key-reach.js';
import { type Link, linkNotValid, newLink } from './link.js';
import { wrongPassword } from './password.js';
import { type Session, startSession } from './session.js';
import {
  type AccessChanges,
  firstState,
  type NewUser,
  type ProfileChanges,
  type UserState,
  validPhone,
  validRoles,
} from './state.js';

export class User {
  #state: UserState;
  readonly #events: UserEvent[] = [];

  private constructor(state: UserState) {
    this.#state = state;
  }

  /** Someone the studio adds, and whose address it therefore vouches for. */
  static add(person: NewUser, now: Instant): User {
    const user = new User(firstState(person, true, now));
    user.#events.push({ type: 'user.created', userUuid: user.uuid, data: { roles: user.roles } });
    return user;
  }

  static import(person: NewUser, carriedOver: Pick<UserState, 'timeZone' | 'active'>, now: Instant): User {
    const user = new User({ ...firstState(person, true, now), ...carriedOver });
    user.#events.push({ type: 'user.imported', userUuid: user.uuid });
    return user;
  }

  /** Anyone can type another's address, so this one is not confirmed. */
  static signUp(person: Omit<NewUser, 'roles'>, now: Instant): User {
    const user = new User(firstState({ ...person, roles: ['attendee'] }, false, now));
    user.#events.push({ type: 'user.signed-up', userUuid: user.uuid });
    return user;
  }

  static restore(state: UserState): User {
    return new User(state);
  }

  get state(): UserState {
    return this.#state;
  }

  get events(): readonly UserEvent[] {
    return this.#events;
  }

  get uuid(): string {
    return this.#state.uuid;
  }

  get roles(): readonly Role[] {
    return this.#state.roles;
  }

  get isActiveAdmin(): boolean {
    return this.#state.active && isAdmin(this);
  }

  canActAs(role: Role): boolean {
    return this.#state.active && this.roles.includes(role);
  }

  assertCanAttend(): void {
    this.#assertActive();
    if (!this.canActAs('attendee')) {
      throw conflict('not-an-attendee', 'error.user.notAnAttendee');
    }
  }

  changeProfile({ displayName, phone, timeZone }: ProfileChanges): void {
    const before = this.#state;
    const after = { ...before };
    if (displayName !== undefined) after.displayName = validName('displayName', displayName);
    if (phone !== undefined) after.phone = validPhone(phone);
    if (timeZone !== undefined) {
      after.timeZone = timeZone === null ? undefined : TimeZone.validName('timeZone', timeZone);
    }
    const fields = (['displayName', 'phone', 'timeZone'] as const).filter(
      (key) => after[key] !== before[key],
    );
    if (fields.length === 0) return;
    this.#change(after, { type: 'user.profile-changed', userUuid: this.uuid, data: { fields } });
  }

  changeAccess(changes: AccessChanges): void {
    const { uuid: userUuid, ...was } = this.#state;
    const { active = was.active, emailConfirmed = was.emailConfirmed } = changes;
    const email = changes.email === undefined ? was.email : validEmail(changes.email);
    const roles = validRoles(changes.roles ?? was.roles);
    if (isStaff({ roles }) && !emailConfirmed) {
      throw conflict('email-not-confirmed', 'error.email.notConfirmed');
    }

    const promoted = isStaff({ roles }) && !isStaff(was);
    const vouchedFor = email !== was.email || changes.emailConfirmed === true;
    if (promoted && !vouchedFor) assertAddressTrusted(was.keyReach);
    if (promoted && was.keyReach) this.#shutOutKeys();

    // Links that went to the old address must not open the account.
    if (email !== was.email)
      this.#change({ email, ...this.#noLinks() }, { type: 'user.email-changed', userUuid });
    if (emailConfirmed !== was.emailConfirmed) {
      const type = emailConfirmed ? 'user.email-confirmed' : 'user.email-unconfirmed';
      this.#change({ emailConfirmed }, { type, userUuid });
    }
    if (roles.join() !== was.roles.join()) {
      this.#change({ roles }, { type: 'user.roles-changed', userUuid, data: { roles } });
    }
    if (active !== was.active) {
      const type = active ? 'user.reactivated' : 'user.deactivated';
      this.#change({ active, ...this.#noLinks(), ...this.#noSessions() }, { type, userUuid });
    }
  }

  /** Ends every session and link, since whoever knew the old password may hold one. */
  setPassword(passwordHash: string): void {
    this.#change(
      { passwordHash, ...this.#noLinks(), ...this.#noSessions() },
      { type: 'user.password-set', userUuid: this.uuid },
    );
  }

  /** Refuses if the password changed again while `checkedHash` was being compared. */
  replacePassword(checkedHash: string, passwordHash: string): void {
    if (checkedHash !== this.#state.passwordHash) throw wrongPassword();
    this.setPassword(passwordHash);
  }

  invite(tokenHash: string, now: Instant): Link {
    this.#assertActive();
    this.#events.push({ type: 'user.invited', userUuid: this.uuid });
    return { ...newLink('invitation', tokenHash, now), userUuid: this.uuid, epoch: this.#state.linkEpoch };
  }

  setPasswordThrough(link: Link, passwordHash: string): void {
    if (link.epoch !== this.#state.linkEpoch) throw linkNotValid();
    this.setPassword(passwordHash);
  }

  /** Someone proved to own this address. If it was not confirmed, whoever typed it in can no longer sign in. */
  claimByAddress(): void {
    const ended = this.#state.emailConfirmed ? {} : { passwordHash: undefined, ...this.#noSessions() };
    this.#change({ ...ended, ...this.#noLinks() }, { type: 'user.account-bound', userUuid: this.uuid });
    this.changeAccess({ emailConfirmed: true });
  }

  /** As a new password does, an outside account ends every earlier sign-in method. */
  claimThrough(link: Link): void {
    if (link.epoch !== this.#state.linkEpoch) throw linkNotValid();
    this.#change(
      { passwordHash: undefined, ...this.#noLinks(), ...this.#noSessions() },
      { type: 'user.account-bound', userUuid: this.uuid },
    );
  }

  erase(now: Instant): void {
    const changes = { ...NOTHING_PERSONAL, ...this.#noLinks(), ...this.#noSessions(), erasedAt: now };
    this.#change(changes, { type: 'user.erased', userUuid: this.uuid });
  }

  signIn(tokenHash: string, now: Instant): Session {
    return startSession(this.#state, tokenHash, now);
  }

  /** Follows every change that `actor` made. */
  changedBy(actor: Actor): void {
    assertMayManage(actor, this);
    if (actor.kind !== 'api-key') return;
    this.#state = { ...this.#state, keyReach: reachAfter(this.#events, this.#state) };
  }

  #shutOutKeys(): void {
    this.#change(
      { keyReach: undefined, passwordHash: undefined, ...this.#noLinks(), ...this.#noSessions() },
      { type: 'user.sign-in-reset', userUuid: this.uuid },
    );
  }

  #assertActive(): void {
    assertNotErased(this.#state);
    if (!this.#state.active) throw conflict('user-inactive', 'error.user.inactive');
  }

  #noSessions(): Partial<UserState> {
    return { sessionEpoch: this.#state.sessionEpoch + 1 };
  }

  #noLinks(): Partial<UserState> {
    return { linkEpoch: this.#state.linkEpoch + 1 };
  }

  #change(changes: Partial<UserState>, event: UserEvent): void {
    this.#state = { ...this.#state, ...changes };
    this.#events.push(event);
  }
}
