import { CreditAccount } from '../../../domain/billing/credits/credit-account.js';
import type { CreditAccountRepository } from '../../../domain/billing/credits/credit-account-repository.js';
import { emptyAccount, type LedgerEntry } from '../../../domain/billing/credits/ledger.js';
import { Funds, type FundsRepository } from '../../../domain/billing/funding.js';
import type { ChangeSet } from '../change-set.js';
import { accountsTable, ledgerId, ledgerTable } from './credits.table.js';

export class StoredAccounts implements CreditAccountRepository {
  constructor(private readonly changes: ChangeSet) {}

  async get(userUuid: string): Promise<CreditAccount> {
    const state = (await this.changes.read(accountsTable, userUuid)) ?? emptyAccount(userUuid);
    return new CreditAccount(state, this.changes.now);
  }

  async preload(userUuids: readonly string[]): Promise<void> {
    await this.changes.readUnchecked(accountsTable, userUuids);
  }

  async shortLedger(userUuid: string, maxEntries: number): Promise<LedgerEntry[]> {
    const { entryCount = 0 } = (await this.changes.read(accountsTable, userUuid)) ?? {};
    if (entryCount > maxEntries) return [];
    // Entries never change, and a new one changes the account.
    const ids = Array.from({ length: entryCount }, (_, at) => ledgerId(userUuid, at + 1));
    return (await this.changes.readUnchecked(ledgerTable, ids)).flatMap((entry) => entry ?? []);
  }

  async update<T>(userUuid: string, change: (account: CreditAccount) => T): Promise<T> {
    const account = await this.get(userUuid);
    const result = change(account);
    if (account.hasChanged) this.changes.put(accountsTable, account.state);
    for (const entry of account.newEntries) {
      this.changes.put(ledgerTable, { id: ledgerId(userUuid, entry.number), ...entry });
    }
    this.changes.record(account.events);
    return result;
  }
}

export class StoredFunds implements FundsRepository {
  readonly #accounts: StoredAccounts;

  constructor(changes: ChangeSet) {
    this.#accounts = new StoredAccounts(changes);
  }

  async get(userUuid: string): Promise<Funds> {
    return new Funds(await this.#accounts.get(userUuid));
  }

  update<T>(userUuid: string, change: (funds: Funds) => T): Promise<T> {
    return this.#accounts.update(userUuid, (account) => change(new Funds(account)));
  }
}
