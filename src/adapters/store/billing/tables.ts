import { accountsTable, ledgerTable } from './credits.table.js';

export const BILLING_TABLES = [accountsTable, ledgerTable];
