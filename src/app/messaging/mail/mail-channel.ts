import { Injectable } from '@nestjs/common';
import type { Delivery } from '../../../domain/messaging/delivery/delivery.js';
import type { NewsEvent } from '../../../domain/messaging/news.js';
import { Clock } from '../../clock.js';
import { UsersReadModel } from '../../identity/users/users.read-model.js';
import { PublicUrl } from '../../public-url.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { Channel } from '../deliveries/channel.js';
import { EmailComposer } from './email-composer.js';
import { Mailer } from './mailer.js';
import { Recipient } from './recipient.js';

@Injectable()
export class MailChannel extends Channel {
  readonly name = 'mail';

  constructor(
    private readonly mailer: Mailer,
    private readonly composer: EmailComposer,
    private readonly users: UsersReadModel,
    private readonly studio: StudioReadModel,
    private readonly publicUrl: PublicUrl,
    private readonly clock: Clock,
  ) {
    super();
  }

  async send(delivery: Delivery, event: NewsEvent | undefined, signal: AbortSignal): Promise<void> {
    const now = this.clock.now();
    const [person, studio] = await Promise.all([
      this.users.get(delivery.recipientUuid, now),
      this.studio.settings(),
    ]);
    if (!person?.active) return;
    const content = await this.composer.compose(
      delivery,
      event,
      new Recipient(person, studio, this.publicUrl.base, now),
    );
    if (!content) return;
    const to = { name: person.displayName, address: person.email };
    await this.mailer.send({ uuid: delivery.uuid, to, studioName: studio.name, content }, signal);
  }
}
