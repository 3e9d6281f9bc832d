import { apiKeysTable } from './api-keys.table.js';
import { externalIdentitiesTable } from './external-identities.table.js';
import { searchTermsTable } from './search-terms.table.js';
import { adminRosterTable, emailClaimsTable, linksTable, sessionsTable, usersTable } from './users.table.js';

export const IDENTITY_TABLES = [
  usersTable,
  emailClaimsTable,
  searchTermsTable,
  adminRosterTable,
  sessionsTable,
  linksTable,
  externalIdentitiesTable,
  apiKeysTable,
];
