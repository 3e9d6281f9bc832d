import type { ApiKeyState } from '../../../domain/identity/api-key.js';
import { Table } from '../table.js';

export const apiKeysTable = new Table<ApiKeyState>('api_keys', 'uuid', {
  uuid: 'text',
  name: 'text',
  tokenHash: 'text',
  readOnly: 'boolean',
  revoked: 'boolean',
  createdAt: 'instant',
});

export const apiKeysByToken = apiKeysTable.lookup('uuid', { filters: ['tokenHash'] });
export const apiKeysByStanding = apiKeysTable.lookup('uuid', { filters: ['revoked'] });
