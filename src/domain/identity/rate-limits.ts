import { type Actor, isStaff } from '../actor.js';
import type { MessageKey } from '../message.js';
import { HOUR, MINUTE } from '../time/durations.js';

export interface RateLimit {
  readonly allowed: number;
  readonly period: number;
  /** What is said to whoever passes it. */
  readonly wording: Extract<MessageKey, `error.rateLimit.${string}`>;
}

const perMinute = (allowed: number): RateLimit => ({
  allowed,
  period: MINUTE,
  wording: 'error.rateLimit.requests',
});

const VISITORS = perMinute(300);
const ATTENDEES = perMinute(300);
const STAFF = perMinute(1200);
const API_KEYS = perMinute(6000);

/** Counted per person or key, and for visitors per network address. */
export function requestLimitFor(actor: Actor): RateLimit {
  if (actor.kind === 'visitor') return VISITORS;
  if (actor.kind === 'api-key') return API_KEYS;
  return isStaff(actor) ? STAFF : ATTENDEES;
}

/** Counted per account and network address, so that a stranger cannot lock someone out. */
export const FAILED_SIGN_INS: RateLimit = {
  allowed: 10,
  period: 15 * MINUTE,
  wording: 'error.rateLimit.failedSignIns',
};

/** So that nobody's mailbox can be flooded. It counts whether or not the address is known. */
export const RESETS_PER_MAILBOX: RateLimit = {
  allowed: 5,
  period: HOUR,
  wording: 'error.rateLimit.resetsPerMailbox',
};

/** Counted per network address. */
export const RESETS_PER_VISITOR: RateLimit = {
  allowed: 30,
  period: HOUR,
  wording: 'error.rateLimit.resets',
};

/** Counted per person, whose address may be someone else's. */
export const CONFIRMATION_MAILS: RateLimit = {
  allowed: 3,
  period: HOUR,
  wording: 'error.rateLimit.confirmationMails',
};
