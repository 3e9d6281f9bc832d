import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { assertManagesKeys } from '../../../domain/identity/api-key.js';
import { type Page, type PageRequest, validPage } from '../../paging.js';
import { ApiKeysReadModel, type ListedApiKey } from './api-keys.read-model.js';

export class ListApiKeys extends Query<Page<ListedApiKey>> {
  constructor(
    readonly actor: Actor,
    readonly page: PageRequest,
  ) {
    super();
  }
}

@QueryHandler(ListApiKeys)
export class ListApiKeysHandler implements IQueryHandler<ListApiKeys> {
  constructor(private readonly keys: ApiKeysReadModel) {}

  async execute({ actor, page }: ListApiKeys): Promise<Page<ListedApiKey>> {
    assertManagesKeys(actor);
    return await this.keys.list(validPage(page));
  }
}
