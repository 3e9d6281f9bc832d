import { invalidField } from '../../errors.js';
import { type CalendarDate, dateOfDay, dayOf } from '../../time/calendar-date.js';
import { type Instant, LAST_INSTANT } from '../../time/instant.js';
import type { TimeZone } from '../../time/time-zone.js';

/** Credits that came together and expire together. */
export interface Pack {
  /** The number of the ledger entry that opened it. The further packs of an opening balance count down from 0. */
  readonly id: number;
  readonly remaining: number;
  readonly expiresAt?: Instant;
}

/** What one pack gave. An empty pack is dropped, so this holds enough to bring it back. */
export interface AllocationPart {
  readonly packId: number;
  readonly amount: number;
  readonly expiresAt?: Instant;
}

export type CreditAllocation = readonly AllocationPart[];

export function isValidAt({ expiresAt }: Pick<Pack, 'expiresAt'>, time: Instant): boolean {
  return expiresAt === undefined || time < expiresAt;
}

export function creditsIn(packs: readonly Pick<Pack, 'remaining'>[]): number {
  return packs.reduce((sum, pack) => sum + pack.remaining, 0);
}

export function creditsAllocated(allocation: CreditAllocation): number {
  return allocation.reduce((sum, part) => sum + part.amount, 0);
}

export function packsValidAt(packs: readonly Pack[], time: Instant): Pack[] {
  return packs.filter((pack) => isValidAt(pack, time));
}

/** Takes from `packs` in their order, of those that are valid at `time`. A pack that is emptied is not in `left`. */
export function takeFrom(
  packs: readonly Pack[],
  needed: number,
  time: Instant,
): { allocation: CreditAllocation; left: Pack[] } {
  const allocation: AllocationPart[] = [];
  let owed = needed;
  const left = packs.flatMap((pack) => {
    const amount = isValidAt(pack, time) ? Math.min(owed, pack.remaining) : 0;
    if (amount === 0) return pack;
    owed -= amount;
    allocation.push({ packId: pack.id, amount, expiresAt: pack.expiresAt });
    return amount < pack.remaining ? { ...pack, remaining: pack.remaining - amount } : [];
  });
  return { allocation, left };
}

export function soonestExpiryFirst(a: Pack, b: Pack): number {
  if (a.expiresAt === b.expiresAt) return a.id - b.id;
  return (a.expiresAt ?? Infinity) - (b.expiresAt ?? Infinity);
}

export interface Expiry {
  readonly expiresAt?: Instant;
  /** The last day on which the credits are valid. */
  readonly expiresOn?: CalendarDate;
}

export function expiryOf({ expiresAt, expiresOn }: Expiry, studioZone: TimeZone): Instant | undefined {
  if (expiresOn === undefined) return expiresAt;
  if (expiresAt !== undefined) throw invalidField('error.credits.twoExpiries', { field: 'expiresOn' });
  return Math.min(studioZone.startOf(dayOf(expiresOn) + 1), LAST_INSTANT);
}

/** The reverse of `expiryOf`. A pack that is good through the 5th expires at midnight, which would read as the 6th. */
export function lastValidDay(expiresAt: Instant, studioZone: TimeZone): CalendarDate | undefined {
  const day = studioZone.dayAt(expiresAt);
  return studioZone.startOf(day) === expiresAt ? dateOfDay(day - 1) : undefined;
}
