import { Injectable } from '@nestjs/common';
import {
  CreditsReadModel,
  type LedgerLine,
  LedgerTrainings,
} from '../../../app/billing/credits/credits.read-model.js';
import { mapPage, type Page, type ValidPageRequest } from '../../../app/paging.js';
import {
  type AccountState,
  emptyAccount,
  type LedgerEntry,
  unstoredExpiries,
} from '../../../domain/billing/credits/ledger.js';
import type { Instant } from '../../../domain/time/instant.js';
import { decodeCursor, findPage, pageOf } from '../cursor.js';
import { namesOf } from '../identity/names.js';
import { userNames } from '../identity/users.table.js';
import { findRows, getRow } from '../reading.js';
import { Store } from '../store.js';
import { accountsTable, ledgerId, ledgerNewestFirst } from './credits.table.js';

@Injectable()
export class StoreCreditsReadModel extends CreditsReadModel {
  constructor(
    private readonly store: Store,
    private readonly trainings: LedgerTrainings,
  ) {
    super();
  }

  async account(userUuid: string): Promise<AccountState | undefined> {
    const account = await getRow(this.store, accountsTable, userUuid);
    return account ?? ((await getRow(this.store, userNames, userUuid)) && emptyAccount(userUuid));
  }

  accounts(page: ValidPageRequest): Promise<Page<AccountState>> {
    return findPage(this.store, accountsTable.byKey, [{}], page);
  }

  async ledger(
    account: AccountState,
    { limit, cursor }: ValidPageRequest,
    now: Instant,
  ): Promise<Page<LedgerLine>> {
    const { userUuid, entryCount } = account;
    const before = cursor === undefined ? Infinity : Number(decodeCursor(cursor, ['integer'])[0]);
    const unstored = unstoredExpiries(account, now).filter(({ number }) => number < before);
    // Entries stored since `account` was read are left out, or an expiry could show twice.
    const to = ledgerId(userUuid, Math.min(before, entryCount + 1));
    const stored = await findRows(this.store, ledgerNewestFirst, {
      from: ledgerId(userUuid, 0),
      to,
      limit: limit + 1,
    });

    const page = pageOf<LedgerEntry>([...unstored.reverse(), ...stored], limit, ({ number }) => [number]);
    const [nameOf, trainings] = await Promise.all([
      namesOf(
        this.store,
        page.items.flatMap(({ byUuid }) => byUuid ?? []),
      ),
      this.trainings.byUuid(page.items.flatMap(({ trainingUuid }) => trainingUuid ?? [])),
    ]);
    return mapPage(page, (entry) => ({
      ...entry,
      by: (entry.byUuid && nameOf(entry.byUuid)) || undefined,
      training: trainings.get(entry.trainingUuid ?? ''),
    }));
  }
}
