import { notFound } from '../../../domain/errors.js';
import { ApiKey, type ApiKeyRepository } from '../../../domain/identity/api-key.js';
import type { ChangeSet } from '../change-set.js';
import { apiKeysTable } from './api-keys.table.js';

export class StoredApiKeys implements ApiKeyRepository {
  constructor(private readonly changes: ChangeSet) {}

  add(key: ApiKey): void {
    this.changes.put(apiKeysTable, key.state);
    this.changes.record(key.events);
  }

  async update(uuid: string, change: (key: ApiKey) => void): Promise<void> {
    const state = await this.changes.read(apiKeysTable, uuid);
    if (!state) throw notFound('api-key');
    const key = new ApiKey(state);
    change(key);
    this.add(key);
  }
}
