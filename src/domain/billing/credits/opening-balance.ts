import { invalidField } from '../../errors.js';
import { validCount } from '../../limits.js';
import type { LedgerEntry } from './ledger.js';
import { creditsIn, type Pack, soonestExpiryFirst } from './pack.js';

/** Credits that a person brings along from the studio's earlier records. */
export type OpeningPack = Omit<Pack, 'id'>;

// Both are well above the limits on granting, so that any balance which Spotter exports can be imported.
const OPENING_BOUNDS = { minimum: 0, maximum: 1_000_000_000 } as const;
const MAX_OPENING_PACKS = 2000;

/** A longer ledger counts as spent from, so that an import need not read years of everyone's history. */
export const MAX_ENTRIES_FOR_REPAIR = 50;

/** Those that hold any credits. */
export function validOpeningPacks(packs: readonly OpeningPack[]): OpeningPack[] {
  if (packs.length > MAX_OPENING_PACKS) {
    throw invalidField('error.credits.tooManyOpeningPacks', { field: 'credits', maximum: MAX_OPENING_PACKS });
  }
  for (const { remaining } of packs) validCount('credits', remaining, OPENING_BOUNDS);
  validCount('credits', creditsIn(packs), OPENING_BOUNDS);
  return packs.filter(({ remaining }) => remaining > 0);
}

/** With ids from 1 downward, which no later pack has. */
export function asOpeningPacks(packs: readonly OpeningPack[]): Pack[] {
  return packs.map((pack, at) => ({ id: at + 2 - packs.length, ...pack })).sort(soonestExpiryFirst);
}

/** Holds only for an account whose ledger starts with an opening balance. */
export const isOpeningPack = ({ id }: Pack): boolean => id <= 1;

/** Whether there is an opening balance, and it has lost nothing except by expiring. `ledger` is oldest first. */
export function isOpeningUnspent(ledger: readonly LedgerEntry[], packs: readonly Pack[]): boolean {
  if (ledger[0]?.reason !== 'imported') return false;
  const [opening, ...since] = ledger.slice(ledger.findLastIndex(({ reason }) => reason === 'imported'));
  if (!since.some(({ reason }) => reason === 'booked' || reason === 'removed')) return true;
  // Another pack paid, or the booking was refunded. A bonus could hide a credit that is missing.
  const isWhole = creditsIn(packs.filter(isOpeningPack)) === Math.max(0, opening?.amount ?? 0);
  return isWhole && !since.some(({ reason }) => reason === 'bonus');
}

/** Whether as many credits expire at each time, however they are divided into packs. */
export function holdTheSame(some: readonly OpeningPack[], others: readonly OpeningPack[]): boolean {
  const difference = new Map<number | undefined, number>();
  const count = ({ remaining, expiresAt }: OpeningPack, sign: number): void => {
    difference.set(expiresAt, (difference.get(expiresAt) ?? 0) + sign * remaining);
  };
  for (const pack of some) count(pack, 1);
  for (const pack of others) count(pack, -1);
  return [...difference.values()].every((credits) => credits === 0);
}
