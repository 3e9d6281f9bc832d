import type { CalendarFeed, CalendarFeedRepository } from '../../../domain/messaging/calendar-feed.js';
import type { ChangeSet } from '../change-set.js';
import { feedsTable } from './feeds.table.js';

export class StoredFeeds implements CalendarFeedRepository {
  constructor(private readonly changes: ChangeSet) {}

  async replace(feed: CalendarFeed): Promise<void> {
    await this.changes.read(feedsTable, feed.userUuid);
    this.changes.put(feedsTable, feed);
  }

  async end(userUuid: string): Promise<void> {
    await this.changes.remove(feedsTable, userUuid);
  }
}
