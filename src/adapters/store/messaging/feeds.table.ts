import type { CalendarFeed } from '../../../domain/messaging/calendar-feed.js';
import { Table } from '../table.js';

export const feedsTable = new Table<CalendarFeed>('calendar_feeds', 'userUuid', {
  userUuid: 'text',
  tokenHash: 'text',
});

export const feedsByToken = feedsTable.lookup('userUuid', { filters: ['tokenHash'] });
