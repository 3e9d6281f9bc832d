import { Injectable } from '@nestjs/common';
import { ApiKeysReadModel, type ListedApiKey } from '../../../app/identity/api-keys/api-keys.read-model.js';
import type { Page, ValidPageRequest } from '../../../app/paging.js';
import { findPage } from '../cursor.js';
import { Store } from '../store.js';
import { apiKeysByStanding } from './api-keys.table.js';

@Injectable()
export class StoreApiKeysReadModel extends ApiKeysReadModel {
  constructor(private readonly store: Store) {
    super();
  }

  list(page: ValidPageRequest): Promise<Page<ListedApiKey>> {
    return findPage(this.store, apiKeysByStanding, [{ where: { revoked: false } }], page);
  }
}
