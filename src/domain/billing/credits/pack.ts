import { invalidField } from '../../errors.js';
import { type CalendarDate, dateOfDay, dayOf } from '../../time/calendar-date.js';
import { type Instant, LAST_INSTANT } from '../../time/instant.js';
import type { TimeZone } from '../../time/time-zone.js';
import type { Coverage } from './coverage.js';

/** Where credits that were bought came from. It stays with them wherever they go. */
export interface PackOrigin {
  readonly orderUuid?: string;
  readonly covers?: Coverage;
  /** Given on top, so a refund pays nothing for them. */
  readonly isBonus?: boolean;
}

/** Credits that came together and expire together. Packs of one `id` are told apart by their origin. */
export interface Pack extends PackOrigin {
  /** The number of the ledger entry that opened it. The further packs of an opening balance count down from 0. */
  readonly id: number;
  readonly remaining: number;
  readonly expiresAt?: Instant;
}

/** What one pack gave. An empty pack is dropped, so this holds enough to bring it back. */
export interface AllocationPart extends PackOrigin {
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

export function packsOfOrder(packs: readonly Pack[], orderUuid: string): Pack[] {
  return packs.filter((pack) => pack.orderUuid === orderUuid);
}

export function originOf({ orderUuid, covers, isBonus }: PackOrigin): PackOrigin {
  return orderUuid === undefined ? {} : { orderUuid, covers, isBonus };
}

/** `packs` with `part` put into the one that it belongs to. */
export function putInto(packs: readonly Pack[], part: AllocationPart): Pack[] {
  const { packId: id, amount, expiresAt, orderUuid, isBonus } = part;
  const own = packs.find(
    (pack) => pack.id === id && pack.orderUuid === orderUuid && pack.isBonus === isBonus,
  );
  const filled = { id, remaining: amount + (own?.remaining ?? 0), expiresAt, ...originOf(part) };
  return [...packs.filter((pack) => pack !== own), filled].sort(soonestExpiryFirst);
}

/** Takes from `packs` in their order, of those that `mayPay`. A pack that is emptied is not in `left`. */
export function takeFrom(
  packs: readonly Pack[],
  needed: number,
  mayPay: (pack: Pack) => boolean,
): { allocation: CreditAllocation; left: Pack[] } {
  const allocation: AllocationPart[] = [];
  let owed = needed;
  const left = packs.flatMap((pack) => {
    const amount = mayPay(pack) ? Math.min(owed, pack.remaining) : 0;
    if (amount === 0) return pack;
    owed -= amount;
    allocation.push({ packId: pack.id, amount, expiresAt: pack.expiresAt, ...originOf(pack) });
    return amount < pack.remaining ? { ...pack, remaining: pack.remaining - amount } : [];
  });
  return { allocation, left };
}

/** Of two that expire together, one that pays for everything is kept for last, and a bonus comes after its pack. */
export function soonestExpiryFirst(a: Pack, b: Pack): number {
  if (a.expiresAt !== b.expiresAt) return (a.expiresAt ?? Infinity) - (b.expiresAt ?? Infinity);
  return Number(!a.covers) - Number(!b.covers) || a.id - b.id || Number(!b.isBonus) - Number(!a.isBonus);
}

/** As their owner thinks of them: a bonus is part of the pack that it came from. */
export function withBonusesMerged(packs: readonly Pack[]): Pack[] {
  return packs.reduce<Pack[]>(
    (merged, { id, remaining, ...pack }) =>
      putInto(merged, { ...pack, packId: id, amount: remaining, isBonus: undefined }),
    [],
  );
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
