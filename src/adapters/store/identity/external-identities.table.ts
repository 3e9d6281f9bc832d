import type { ExternalIdentity } from '../../../domain/identity/external-identity.js';
import { Table } from '../table.js';

export const externalIdentitiesTable = new Table<ExternalIdentity>('firebase_bindings', 'uid', {
  uid: 'text',
  userUuid: 'text',
  signedOutUpTo: 'instant',
});

export const externalIdentitiesByUser = externalIdentitiesTable.lookup('uid', { filters: ['userUuid'] });
