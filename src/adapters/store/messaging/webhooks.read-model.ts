import { Injectable } from '@nestjs/common';
import {
  type ListedWebhook,
  WebhooksReadModel,
} from '../../../app/messaging/webhooks/webhooks.read-model.js';
import type { Page, ValidPageRequest } from '../../../app/paging.js';
import type { WebhookState } from '../../../domain/messaging/webhook/webhook.js';
import { findPage } from '../cursor.js';
import { getRow } from '../reading.js';
import { Store } from '../store.js';
import { webhooksTable, webhooksWithoutSecrets } from './webhooks.table.js';

@Injectable()
export class StoreWebhooksReadModel extends WebhooksReadModel {
  constructor(private readonly store: Store) {
    super();
  }

  get(uuid: string): Promise<WebhookState | undefined> {
    return getRow(this.store, webhooksTable, uuid);
  }

  list(page: ValidPageRequest): Promise<Page<ListedWebhook>> {
    return findPage(this.store, webhooksWithoutSecrets.byKey, [{}], page);
  }
}
