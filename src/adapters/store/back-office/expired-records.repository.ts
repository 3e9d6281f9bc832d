import type { ExpiredRecords } from '../../../app/back-office/expired-records.js';
import type { ChangeSet } from '../change-set.js';
import { idempotencyByExpiry } from '../idempotency.table.js';
import { linksByExpiry, sessionsByExpiry } from '../identity/users.table.js';
import { noticesByExpiry } from '../messaging/deliveries.table.js';
import type { Lookup } from '../table.js';

const BY_EXPIRY: readonly Lookup<unknown>[] = [
  sessionsByExpiry,
  linksByExpiry,
  idempotencyByExpiry,
  noticesByExpiry,
];

export class StoredExpiredRecords implements ExpiredRecords {
  constructor(private readonly changes: ChangeSet) {}

  async remove(limit: number): Promise<number> {
    let removed = 0;
    for (const lookup of BY_EXPIRY) {
      if (removed === limit) break;
      const criteria = { to: this.changes.now, limit: limit - removed };
      removed += (await this.changes.removeFound(lookup, criteria)).length;
    }
    return removed;
  }
}
