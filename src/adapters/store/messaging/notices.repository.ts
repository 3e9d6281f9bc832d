import type { Notice, NoticeRepository } from '../../../domain/messaging/delivery/notice.js';
import type { ChangeSet } from '../change-set.js';
import { noticesTable } from './deliveries.table.js';

export class StoredNotices implements NoticeRepository {
  constructor(private readonly changes: ChangeSet) {}

  /** Unchecked, so that a look which finds nothing to do writes nothing. Saving is checked all the same. */
  get(ids: readonly string[]): Promise<(Notice | undefined)[]> {
    return this.changes.readUnchecked(noticesTable, ids);
  }

  save(notice: Notice): void {
    this.changes.put(noticesTable, notice);
  }
}
