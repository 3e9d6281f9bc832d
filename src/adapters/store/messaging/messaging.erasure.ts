import { eraseDelivery } from '../../../domain/messaging/delivery/delivery.js';
import { type Erasure, ErasureStep } from '../erasure-step.js';
import { deliveriesByRecipient } from './deliveries.table.js';

export class MessagingErasure extends ErasureStep {
  async run(erasure: Erasure): Promise<void> {
    await erasure.inRows(
      deliveriesByRecipient,
      { where: { recipientUuid: erasure.userUuid } },
      eraseDelivery,
    );
  }
}
