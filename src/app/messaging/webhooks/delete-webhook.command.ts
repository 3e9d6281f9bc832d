import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { MessagingUnitOfWork } from '../messaging.unit-of-work.js';

const BATCH = 200;

/** Drops what was still on its way there, and what had failed. */
export class DeleteWebhook extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly webhookUuid: string,
  ) {
    super();
  }
}

@CommandHandler(DeleteWebhook)
export class DeleteWebhookHandler implements ICommandHandler<DeleteWebhook> {
  constructor(private readonly unitOfWork: MessagingUnitOfWork) {}

  async execute({ actor, webhookUuid }: DeleteWebhook): Promise<void> {
    assertAdmin(actor, 'error.forbidden.deleteWebhooks');
    const work = { actor, lock: `deliveries to ${webhookUuid}` };
    await this.unitOfWork.run(work, ({ webhooks }) =>
      webhooks.remove(webhookUuid, (webhook) => webhook.delete()),
    );

    // A backlog may be too large for one commit. Nothing is sent without the webhook, so this only tidies up.
    let dropped;
    do {
      dropped = await this.unitOfWork.run(work, async ({ deliveries }) => {
        const batch = await deliveries.allTo(webhookUuid, BATCH);
        for (const { uuid } of batch) await deliveries.remove(uuid);
        return batch.length;
      });
    } while (dropped === BATCH);
  }
}
