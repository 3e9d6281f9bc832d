import { Injectable } from '@nestjs/common';
import { FeedsReadModel } from '../../../app/messaging/feeds/feeds.read-model.js';
import { findRows } from '../reading.js';
import { Store } from '../store.js';
import { feedsByToken } from './feeds.table.js';

@Injectable()
export class StoreFeedsReadModel extends FeedsReadModel {
  constructor(private readonly store: Store) {
    super();
  }

  async ownerUuid(tokenHash: string): Promise<string | undefined> {
    return (await findRows(this.store, feedsByToken, { where: { tokenHash }, limit: 1 }))[0]?.userUuid;
  }
}
