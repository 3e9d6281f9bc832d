import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { DomainError } from '../../../domain/errors.js';
import { message } from '../../../domain/message.js';
import { DAY } from '../../../domain/time/durations.js';
import { after } from '../../../domain/time/span.js';
import { Clock } from '../../clock.js';
import { hashToken } from '../../identity/token.js';
import { UsersReadModel } from '../../identity/users/users.read-model.js';
import { eachPage } from '../../paging.js';
import { PublicUrl } from '../../public-url.js';
import { ClassesReadModel } from '../../scheduling/classes/classes.read-model.js';
import { TrainingsReadModel } from '../../scheduling/trainings/trainings.read-model.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { type CalendarEntry, classEntry, trainingEntry } from './calendar-entry.js';
import { CalendarWriter } from './calendar-writer.js';
import { FeedsReadModel } from './feeds.read-model.js';

const LOOK_BACK = 30 * DAY;

/** The calendar of whoever the token was made for, as iCalendar. */
export class GetFeed extends Query<string> {
  constructor(readonly token: string) {
    super();
  }
}

@QueryHandler(GetFeed)
export class GetFeedHandler implements IQueryHandler<GetFeed> {
  constructor(
    private readonly feeds: FeedsReadModel,
    private readonly users: UsersReadModel,
    private readonly studio: StudioReadModel,
    private readonly trainings: TrainingsReadModel,
    private readonly classes: ClassesReadModel,
    private readonly writer: CalendarWriter,
    private readonly publicUrl: PublicUrl,
    private readonly clock: Clock,
  ) {}

  async execute({ token }: GetFeed): Promise<string> {
    const now = this.clock.now();
    const uuid = await this.feeds.ownerUuid(hashToken(token));
    if (uuid === undefined || !(await this.users.get(uuid, now))?.active) {
      const reason = message('error.feed.gone');
      throw new DomainError('not-found', 'calendar-feed-not-found', reason);
    }

    const { base } = this.publicUrl;
    const starting = after(now - LOOK_BACK);
    const parties = [{ attendeeUuid: uuid }, { trainerUuid: uuid }];
    const entries: CalendarEntry[] = [];
    for await (const trainings of eachPage((page) => this.trainings.list({ parties, starting }, page))) {
      const own = trainings.filter(({ classUuid, attendeeUuid }) => !classUuid || attendeeUuid === uuid);
      entries.push(...own.map((training) => trainingEntry(training, uuid, base)));
    }
    for await (const classes of eachPage((page) =>
      this.classes.list({ trainerUuid: uuid, starting }, page),
    )) {
      entries.push(...classes.map((groupClass) => classEntry(groupClass, base)));
    }
    return this.writer.feed((await this.studio.settings()).name, entries, now);
  }
}
