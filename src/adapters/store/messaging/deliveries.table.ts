import type { Delivery } from '../../../domain/messaging/delivery/delivery.js';
import type { Notice } from '../../../domain/messaging/delivery/notice.js';
import { Table } from '../table.js';

export const deliveriesTable = new Table<Delivery>('deliveries', 'uuid', {
  uuid: 'text',
  channel: 'text',
  recipientUuid: 'text',
  topic: 'text',
  eventUuid: 'text',
  trainingUuid: 'text',
  time: 'instant',
  createdAt: 'instant',
  attempts: 'integer',
  dueAt: 'instant',
  failedAt: 'instant',
  problem: 'text',
});

export const deliveriesByDueTime = deliveriesTable.lookup('dueAt', { filters: ['recipientUuid'] });
export const deliveriesByRecipient = deliveriesTable.lookup('uuid', { filters: ['recipientUuid'] });
export const failedDeliveries = deliveriesTable.lookup('failedAt', { descending: true });
export const recipientsByDueTime = deliveriesTable
  .pick('uuid', 'channel', 'recipientUuid', 'dueAt')
  .lookup('dueAt');

export const noticesTable = new Table<Notice>('notices', 'id', {
  id: 'text',
  givenAt: 'instant',
  time: 'instant',
  expiresAt: 'instant',
});

export const noticesByExpiry = noticesTable.lookup('expiresAt');
