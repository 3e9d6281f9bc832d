import { conflict, DomainError } from '../errors.js';
import { MAX_NAME_LENGTH } from '../limits.js';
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
  throw new DomainError(
    'forbidden',
    'email-not-verified',
    'Verify the address of this account and sign in again, or ask the studio for an invitation.',
  );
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
  if (!holder.active) throw signInRefused('This person is deactivated. Ask the studio.');
  if (isSignedOut(externalIdentity, identity)) throw signInRefused('This sign-in has ended. Sign in again.');
}

export function signedOut(externalIdentity: ExternalIdentity, identity: Identity): ExternalIdentity {
  return isSignedOut(externalIdentity, identity)
    ? externalIdentity
    : { ...externalIdentity, signedOutUpTo: identity.signedInAt };
}

export function personAlreadyBound(): DomainError {
  return conflict(
    'person-already-bound',
    'The person with this address signs in with another account. Use that one, or ask the studio for an invitation.',
  );
}

export function accountAlreadyBound(): DomainError {
  return conflict(
    'account-already-bound',
    'This account belongs to someone else in the studio. Open the link with another account.',
  );
}

export function signInRefused(message: string): DomainError {
  return new DomainError('unauthenticated', 'unauthenticated', message);
}

function isSignedOut({ signedOutUpTo }: ExternalIdentity, { signedInAt }: Identity): boolean {
  return signedOutUpTo !== undefined && signedInAt <= signedOutUpTo;
}
