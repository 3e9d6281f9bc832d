import { DomainError } from '../errors.js';
import { message } from '../message.js';
import { DAY, HOUR } from '../time/durations.js';
import type { Instant } from '../time/instant.js';

export const LINK_LIFETIMES = {
  'set-up': DAY,
  invitation: 7 * DAY,
  'confirm-address': 7 * DAY,
  'reset-password': HOUR,
} as const;
export type LinkPurpose = keyof typeof LINK_LIFETIMES;

/** A one-time link. As with a session, only the hash of its token is kept. */
export interface Link {
  readonly tokenHash: string;
  readonly purpose: LinkPurpose;
  readonly expiresAt: Instant;
  /** Whom it is for, and their `linkEpoch` when it was made. A set-up link is for nobody yet. */
  readonly userUuid?: string;
  readonly epoch?: number;
  readonly mailed?: boolean;
}

export function newLink(purpose: LinkPurpose, tokenHash: string, now: Instant): Link {
  return { tokenHash, purpose, expiresAt: now + LINK_LIFETIMES[purpose] };
}

export function usableLink(link: Link | undefined, purposes: readonly LinkPurpose[], now: Instant): Link {
  if (!link || !purposes.includes(link.purpose) || now >= link.expiresAt) throw linkNotValid();
  return link;
}

export function holderOf({ userUuid }: Link): string {
  if (userUuid === undefined) throw linkNotValid();
  return userUuid;
}

export function linkNotValid(): DomainError {
  return new DomainError('invalid', 'invalid-link', message('error.signIn.linkNotValid'));
}

export interface LinkRepository {
  add(link: Link): void;
  /** Removes the link and returns it, so that it works once. */
  take(tokenHash: string): Promise<Link | undefined>;
}
