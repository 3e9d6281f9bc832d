import { ApiSchema } from '@nestjs/swagger';
import type { ListedWebhook } from '../../../app/messaging/webhooks/webhooks.read-model.js';
import { WEBHOOK_EVENT_TYPES, type WebhookEventType } from '../../../domain/messaging/webhook/event-types.js';
import { MAX_URL_LENGTH } from '../../../domain/messaging/webhook/webhook.js';
import { formatInstant } from '../../../domain/time/instant.js';
import { Created } from '../schema/answers.js';
import { Field } from '../schema/field.js';
import { PageAnswer } from '../schema/paging.js';

const TARGET = { maxLength: MAX_URL_LENGTH, example: 'https://shop.example.com/spotter' };
const EVENTS = { optional: true, many: true, description: 'The types to send. Left out, it is all of them.' };

export class RegisterWebhookRequest {
  @Field.text(TARGET)
  url!: string;

  @Field.oneOf(WEBHOOK_EVENT_TYPES, EVENTS)
  events?: WebhookEventType[];
}

@ApiSchema({ name: 'RegisteredWebhook' })
export class RegisteredWebhookAnswer extends Created {
  @Field.text({ description: 'Verifies the signatures. It is shown only this once.' })
  secret!: string;
}

@ApiSchema({ name: 'Webhook' })
class WebhookAnswer {
  @Field.uuid()
  uuid!: string;

  @Field.text(TARGET)
  url!: string;

  @Field.oneOf(WEBHOOK_EVENT_TYPES, EVENTS)
  events?: readonly WebhookEventType[];

  @Field.instant()
  createdAt!: string;
}

@ApiSchema({ name: 'Webhooks' })
export class WebhooksAnswer extends PageAnswer {
  @Field.object(WebhookAnswer, { many: true, description: 'Oldest first.' })
  webhooks!: WebhookAnswer[];
}

export function webhookAnswer({ uuid, url, events, createdAt }: ListedWebhook): WebhookAnswer {
  return { uuid, url, events, createdAt: formatInstant(createdAt) };
}
