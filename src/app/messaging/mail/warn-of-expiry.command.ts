import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { SYSTEM } from '../../../domain/actor.js';
import { packsAboutToExpire, unannouncedUntil } from '../../../domain/billing/credits/expiry-warning.js';
import type { AccountState } from '../../../domain/billing/credits/ledger.js';
import { newDelivery } from '../../../domain/messaging/delivery/delivery.js';
import { newNotice } from '../../../domain/messaging/delivery/notice.js';
import { DAY } from '../../../domain/time/durations.js';
import { CreditsReadModel } from '../../billing/credits/credits.read-model.js';
import { Clock } from '../../clock.js';
import { newUuid } from '../../new-uuid.js';
import { eachPage } from '../../paging.js';
import { type MessagingTransaction, MessagingUnitOfWork } from '../messaging.unit-of-work.js';
import { EXPIRY_WARNING, Mailer } from './mailer.js';

const WORK = { actor: SYSTEM, lock: EXPIRY_WARNING };

const importNoticeId = (userUuid: string): string => `${EXPIRY_WARNING}:${userUuid}:imported`;

/** Keeps an opening balance that has just come in from causing a warning. */
export async function suppressExpiryWarning(
  { notices, now }: Pick<MessagingTransaction, 'notices' | 'now'>,
  { userUuid, packs }: AccountState,
): Promise<void> {
  const until = unannouncedUntil(packs, now);
  if (until === undefined) return;
  // A repaired opening balance may have one already, and only a notice that was read can be replaced.
  await notices.get([importNoticeId(userUuid)]);
  notices.save(newNotice(importNoticeId(userUuid), until, now));
}

/** Tells people of credits that are about to expire. It reads every account, and so acts once a day. */
export class WarnOfExpiry extends Command<void> {}

@CommandHandler(WarnOfExpiry)
export class WarnOfExpiryHandler implements ICommandHandler<WarnOfExpiry> {
  constructor(
    private readonly unitOfWork: MessagingUnitOfWork,
    private readonly mailer: Mailer,
    private readonly credits: CreditsReadModel,
    private readonly clock: Clock,
  ) {}

  async execute(): Promise<void> {
    if (!this.mailer.isSetUp) return;
    const [last] = await this.unitOfWork.run(WORK, ({ notices }) => notices.get([EXPIRY_WARNING]));
    if (last && this.clock.now() < last.givenAt + DAY) return;

    for await (const accounts of eachPage((page) => this.credits.accounts(page))) await this.#warn(accounts);
    await this.unitOfWork.run(WORK, async ({ notices, now }) => {
      await notices.get([EXPIRY_WARNING]);
      notices.save(newNotice(EXPIRY_WARNING, now, now));
    });
  }

  #warn(accounts: readonly AccountState[]): Promise<void> {
    return this.unitOfWork.run(WORK, async ({ notices, deliveries, now }) => {
      const wanted = accounts.flatMap(({ userUuid, packs }) =>
        packsAboutToExpire(packs, now).map(({ expiresAt }) => ({
          userUuid,
          notice: newNotice(`${EXPIRY_WARNING}:${userUuid}:${expiresAt}`, expiresAt, now),
        })),
      );
      const given = await notices.get(wanted.map(({ notice }) => notice.id));
      const spared = await notices.get(wanted.map(({ userUuid }) => importNoticeId(userUuid)));
      const news = wanted.filter(
        ({ notice }, at) => !given[at] && notice.time > (spared[at]?.time ?? -Infinity),
      );
      for (const { notice } of news) notices.save(notice);
      for (const recipientUuid of new Set(news.map(({ userUuid }) => userUuid))) {
        deliveries.save(
          newDelivery(newUuid(), { channel: 'mail', topic: EXPIRY_WARNING, recipientUuid }, now),
        );
      }
    });
  }
}
