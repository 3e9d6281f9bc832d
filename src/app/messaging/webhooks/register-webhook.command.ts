import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { invalidField } from '../../../domain/errors.js';
import { validEventTypes, validWebhookUrl, Webhook } from '../../../domain/messaging/webhook/webhook.js';
import { newUuid } from '../../new-uuid.js';
import { MessagingUnitOfWork } from '../messaging.unit-of-work.js';
import { WebhookSender } from './webhook-sender.js';

export interface RegisteredWebhook {
  readonly uuid: string;
  readonly secret: string;
}

export class RegisterWebhook extends Command<RegisteredWebhook> {
  constructor(
    readonly actor: Actor,
    readonly request: { readonly url: string; readonly events?: readonly string[] },
  ) {
    super();
  }
}

@CommandHandler(RegisterWebhook)
export class RegisterWebhookHandler implements ICommandHandler<RegisterWebhook> {
  constructor(
    private readonly unitOfWork: MessagingUnitOfWork,
    private readonly sender: WebhookSender,
  ) {}

  async execute({ actor, request }: RegisterWebhook): Promise<RegisteredWebhook> {
    assertAdmin(actor, 'error.forbidden.addWebhooks');
    const url = validWebhookUrl(request.url);
    const events = validEventTypes(request.events);
    if (await this.sender.isOffLimits(url)) {
      throw invalidField('error.webhook.privateUrl', { field: 'url' });
    }
    const uuid = newUuid();
    const secret = this.sender.newSecret();

    await this.unitOfWork.run({ actor, lock: 'webhooks' }, async ({ webhooks, now }) => {
      webhooks.add(Webhook.register({ uuid, url, events, secret }, await webhooks.count(), now));
    });
    return { uuid, secret };
  }
}
