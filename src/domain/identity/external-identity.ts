import { conflict, DomainError } from '../errors.js';
import { MAX_NAME_LENGTH } from '../limits.js';
import { message, type Message } from '../message.js';
import type { Instant } from '../time/instant.js';

/** Someone as an outside sign-in service knows them. */
export interface Identity {
  readonly uid: string;
  readonly email?: string;
  readonly emailVerified: boolean;
  readonly name?: string;
  /** When they last proved who they are. Refreshing a token does not move it. */
  readonly signedInAt: Instant;
}

/** Says which of the studio's people an identity is. Each has at most one of the other. */
export interface ExternalIdentity {
  readonly uid: string;
  readonly userUuid: string;
  /** The service's tokens cannot be taken back, so signing out refuses those of sign-ins up to this one. */
  readonly signedOutUpTo?: Instant;
}

export interface ExternalIdentityRepository {
  get(uid: string): Promise<ExternalIdentity | undefined>;
  /** Read the person first: it is their version that guards the answer. */
  of(userUuid: string): Promise<ExternalIdentity | undefined>;
  save(externalIdentity: ExternalIdentity): void;
  removeOf(userUuid: string): Promise<void>;
}

/** Anyone can register another's address with the service, so only a verified one says who this is. */
export function verifiedAddress({ email, emailVerified }: Identity): string {
  if (email !== undefined && emailVerified) return email;
  throw new DomainError('forbidden', 'email-not-verified', message('error.signIn.emailNotVerified'));
}

/** The service's rules for names are not ours, and a name is no reason to turn someone away. */
export function nameOf(identity: Identity): string {
  const name = identity.name?.replace(/[\p{Cc}\p{Cs}]+/gu, ' ').trim();
  return Array.from(name || verifiedAddress(identity).replace(/@.*/, ''))
    .slice(0, MAX_NAME_LENGTH)
    .join('');
}

export function assertMayEnter(
  identity: Identity,
  externalIdentity: ExternalIdentity,
  holder: { active: boolean },
): void {
  if (!holder.active) throw signInRefused(message('error.signIn.deactivated'));
  if (isSignedOut(externalIdentity, identity)) throw signInRefused(message('error.signIn.ended'));
}

export function signedOut(externalIdentity: ExternalIdentity, identity: Identity): ExternalIdentity {
  return isSignedOut(externalIdentity, identity)
    ? externalIdentity
    : { ...externalIdentity, signedOutUpTo: identity.signedInAt };
}

export function personAlreadyBound(): DomainError {
  return conflict('person-already-bound', 'error.signIn.personAlreadyBound');
}

export function accountAlreadyBound(): DomainError {
  return conflict('account-already-bound', 'error.signIn.accountAlreadyBound');
}

export function signInRefused(reason: Message): DomainError {
  return new DomainError('unauthenticated', 'unauthenticated', reason);
}

function isSignedOut({ signedOutUpTo }: ExternalIdentity, { signedInAt }: Identity): boolean {
  return signedOutUpTo !== undefined && signedInAt <= signedOutUpTo;
}
