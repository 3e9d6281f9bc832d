import type { CreditAccount } from './credit-account.js';
import type { LedgerEntry } from './ledger.js';

export interface CreditAccountRepository {
  get(userUuid: string): Promise<CreditAccount>;
  /** Reads many at once, so that changing each costs no further trip. */
  preload(userUuids: readonly string[]): Promise<void>;
  /** The stored entries, oldest first, or none if there are more than `maxEntries`. */
  shortLedger(userUuid: string, maxEntries: number): Promise<LedgerEntry[]>;
  update<T>(userUuid: string, change: (account: CreditAccount) => T): Promise<T>;
}
