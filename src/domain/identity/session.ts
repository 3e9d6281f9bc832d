import { DAY } from '../time/durations.js';
import type { Instant } from '../time/instant.js';

export const SESSION_LIFETIME = 90 * DAY;

/** A sign-in. Only the hash of its token is kept, so a copy of the store signs nobody in. */
export interface Session {
  readonly tokenHash: string;
  readonly userUuid: string;
  /** The person's `sessionEpoch` at sign-in. Raising theirs ends all their sessions in one write. */
  readonly epoch: number;
  readonly expiresAt: Instant;
}

export interface SessionHolder {
  readonly uuid: string;
  readonly active: boolean;
  readonly sessionEpoch: number;
}

export function startSession(holder: SessionHolder, tokenHash: string, now: Instant): Session {
  return { tokenHash, userUuid: holder.uuid, epoch: holder.sessionEpoch, expiresAt: now + SESSION_LIFETIME };
}

export function isSessionValid(session: Session, holder: SessionHolder, now: Instant): boolean {
  return holder.active && session.epoch === holder.sessionEpoch && now < session.expiresAt;
}

export interface SessionRepository {
  add(session: Session): void;
  remove(tokenHash: string): Promise<void>;
}
