import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { forbidden } from '../../../domain/errors.js';
import { hashToken, newToken } from '../../identity/token.js';
import { PublicUrl } from '../../public-url.js';
import { MessagingUnitOfWork } from '../messaging.unit-of-work.js';

/** Answers with a new secret address for the caller's calendar. The last one stops working. */
export class CreateFeed extends Command<string> {
  constructor(readonly actor: Actor) {
    super();
  }
}

@CommandHandler(CreateFeed)
export class CreateFeedHandler implements ICommandHandler<CreateFeed> {
  constructor(
    private readonly unitOfWork: MessagingUnitOfWork,
    private readonly publicUrl: PublicUrl,
  ) {}

  async execute({ actor }: CreateFeed): Promise<string> {
    if (actor.kind !== 'person') throw forbidden('error.forbidden.ownCalendarFeed');
    // It stands in a path, where letter case is ignored.
    const secret = newToken().secret.toLowerCase();
    await this.unitOfWork.run({ actor, lock: actor.uuid }, ({ feeds }) =>
      feeds.replace({ userUuid: actor.uuid, tokenHash: hashToken(secret) }),
    );
    return `${this.publicUrl.base}/api/calendar-feeds/${secret}.ics`;
  }
}
