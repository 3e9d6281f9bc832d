import { deliveriesTable, noticesTable } from './deliveries.table.js';
import { feedsTable } from './feeds.table.js';
import { webhooksTable } from './webhooks.table.js';

export const MESSAGING_TABLES = [webhooksTable, deliveriesTable, noticesTable, feedsTable];
