import type { Instant } from '../../time/instant.js';
import { type CreditAllocation, isValidAt, type Pack } from './pack.js';

export const LEDGER_REASONS = [
  'granted',
  'removed',
  'imported',
  'booked',
  'refunded',
  'bonus',
  'expired',
] as const;
export type LedgerReason = (typeof LEDGER_REASONS)[number];

/** One change of a balance. Entries are appended, and only an erasure edits one. */
export interface LedgerEntry {
  readonly userUuid: string;
  /** Counts this person's entries from 1. */
  readonly number: number;
  readonly at: Instant;
  readonly amount: number;
  readonly reason: LedgerReason;
  readonly byUuid?: string;
  readonly trainingUuid?: string;
  /** The order that granted these credits, or whose refund removed them. */
  readonly orderUuid?: string;
  /** What the admin who granted or removed these credits was given as a receipt. */
  readonly uuid?: string;
  readonly note?: string;
}

export interface AccountState {
  readonly userUuid: string;
  /** Those with credits left, soonest expiry first. */
  readonly packs: readonly Pack[];
  /** What was lately written off. It can still pay for a class that began before it expired. */
  readonly expiredPacks?: readonly Pack[];
  readonly entryCount: number;
  readonly closedPacks?: readonly ClosedPack[];
}

/** The pack of an order that was wholly refunded. Nothing returns to it, unless that refund fails. */
export interface ClosedPack {
  readonly orderUuid: string;
  /** What cancellations would have returned since. */
  readonly withheld: CreditAllocation;
}

export function emptyAccount(userUuid: string): AccountState {
  return { userUuid, packs: [], entryCount: 0 };
}

/**
 * The entries for packs that have expired since the account last changed. Its next change stores
 * exactly these, so whoever reads the ledger before then adds them and sees the same.
 */
export function unstoredExpiries({ userUuid, packs, entryCount }: AccountState, now: Instant): LedgerEntry[] {
  return packs
    .filter((pack) => !isValidAt(pack, now))
    .map(({ remaining, expiresAt = now }, index) => ({
      userUuid,
      number: entryCount + index + 1,
      at: expiresAt,
      amount: -remaining,
      reason: 'expired',
    }));
}

/** An erased person's amounts stay, so that the totals still add up. */
export function eraseLedgerNote<T extends Pick<LedgerEntry, 'note'>>(entry: T): T | undefined {
  return entry.note ? { ...entry, note: undefined } : undefined;
}
