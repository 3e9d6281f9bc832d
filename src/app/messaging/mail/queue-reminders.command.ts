import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { SYSTEM } from '../../../domain/actor.js';
import { newDelivery } from '../../../domain/messaging/delivery/delivery.js';
import { newNotice } from '../../../domain/messaging/delivery/notice.js';
import { isReminderDue } from '../../../domain/messaging/delivery/reminder.js';
import { HOUR } from '../../../domain/time/durations.js';
import type { Instant } from '../../../domain/time/instant.js';
import { Clock } from '../../clock.js';
import { newUuid } from '../../new-uuid.js';
import { eachPage } from '../../paging.js';
import { type NamedTraining, TrainingsReadModel } from '../../scheduling/trainings/trainings.read-model.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { MessagingUnitOfWork } from '../messaging.unit-of-work.js';
import { Mailer, REMINDER } from './mailer.js';

/** Queues the reminders that are due: all of them, or only those that fell due from `since` on. */
export class QueueReminders extends Command<void> {
  constructor(readonly since?: Instant) {
    super();
  }
}

@CommandHandler(QueueReminders)
export class QueueRemindersHandler implements ICommandHandler<QueueReminders> {
  constructor(
    private readonly unitOfWork: MessagingUnitOfWork,
    private readonly mailer: Mailer,
    private readonly studio: StudioReadModel,
    private readonly trainings: TrainingsReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ since = -Infinity }: QueueReminders): Promise<void> {
    if (!this.mailer.isSetUp) return;
    const { reminderHours } = await this.studio.settings();
    const now = this.clock.now();
    const lead = reminderHours * HOUR;
    const starting = { start: Math.max(now, since + lead), end: now + lead + 1 };
    const criteria = { parties: [{}], starting, statuses: ['scheduled'] } as const;
    for await (const trainings of eachPage((page) => this.trainings.list(criteria, page))) {
      await this.#remind(trainings, reminderHours);
    }
  }

  /** A training that changes meanwhile is caught when its reminder is sent. */
  #remind(trainings: readonly NamedTraining[], reminderHours: number): Promise<void> {
    const idOf = ({ uuid }: NamedTraining): string => `${REMINDER}:${uuid}`;
    return this.unitOfWork.run({ actor: SYSTEM, lock: REMINDER }, async ({ notices, deliveries, now }) => {
      const earlier = await notices.get(trainings.map(idOf));
      trainings.forEach((training, at) => {
        if (!isReminderDue(training, earlier[at], reminderHours, now)) return;
        const { uuid: trainingUuid, attendeeUuid: recipientUuid, time } = training;
        notices.save(newNotice(idOf(training), time, now));
        deliveries.save(
          newDelivery(
            newUuid(),
            { channel: 'mail', topic: REMINDER, recipientUuid, trainingUuid, time },
            now,
          ),
        );
      });
    });
  }
}
