import { Injectable } from '@nestjs/common';
import type { UserFeeds } from '../../identity/access.js';
import type { Transaction } from '../../unit-of-work.js';
import { MessagingUnitOfWork } from '../messaging.unit-of-work.js';

@Injectable()
export class RevokeFeed implements UserFeeds {
  constructor(private readonly unitOfWork: MessagingUnitOfWork) {}

  revoke(transaction: Transaction, userUuid: string): Promise<void> {
    return this.unitOfWork.join(transaction).feeds.end(userUuid);
  }
}
