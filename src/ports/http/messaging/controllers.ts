import { DeliveriesController } from './deliveries.controller.js';
import { FeedsController } from './feeds.controller.js';
import { MailController } from './mail.controller.js';
import { WebhooksController } from './webhooks.controller.js';

export const MESSAGING_CONTROLLERS = [
  WebhooksController,
  MailController,
  FeedsController,
  DeliveriesController,
];
