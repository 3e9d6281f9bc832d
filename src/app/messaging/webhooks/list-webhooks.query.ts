import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { type Page, type PageRequest, validPage } from '../../paging.js';
import { type ListedWebhook, WebhooksReadModel } from './webhooks.read-model.js';

export class ListWebhooks extends Query<Page<ListedWebhook>> {
  constructor(
    readonly actor: Actor,
    readonly page: PageRequest,
  ) {
    super();
  }
}

@QueryHandler(ListWebhooks)
export class ListWebhooksHandler implements IQueryHandler<ListWebhooks> {
  constructor(private readonly webhooks: WebhooksReadModel) {}

  async execute({ actor, page }: ListWebhooks): Promise<Page<ListedWebhook>> {
    assertAdmin(actor, 'error.forbidden.seeWebhooks');
    return await this.webhooks.list(validPage(page));
  }
}
