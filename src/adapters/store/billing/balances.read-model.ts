import { Injectable } from '@nestjs/common';
import type { Balances } from '../../../app/identity/users/users.read-model.js';
import { creditsIn, packsValidAt } from '../../../domain/billing/credits/pack.js';
import type { Instant } from '../../../domain/time/instant.js';
import { getRows } from '../reading.js';
import { Store } from '../store.js';
import { accountsTable } from './credits.table.js';

@Injectable()
export class StoreBalances implements Balances {
  constructor(private readonly store: Store) {}

  async of(userUuids: readonly string[], now: Instant): Promise<(userUuid: string) => number> {
    const accounts = await getRows(this.store, accountsTable, userUuids);
    return (userUuid) => creditsIn(packsValidAt(accounts.get(userUuid)?.packs ?? [], now));
  }
}
