import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { notFound } from '../../../domain/errors.js';
import { canSee } from '../../../domain/scheduling/side.js';
import { Clock } from '../../clock.js';
import { PublicUrl } from '../../public-url.js';
import { ClassesReadModel } from '../../scheduling/classes/classes.read-model.js';
import { TrainingsReadModel } from '../../scheduling/trainings/trainings.read-model.js';
import { classEntry, trainingEntry } from './calendar-entry.js';
import { CalendarWriter } from './calendar-writer.js';

/** One booking as iCalendar. It is the entry of the caller's feed and mails, so a later mail updates it. */
export class GetCalendarFile extends Query<string> {
  constructor(
    readonly actor: Actor,
    readonly trainingUuid: string,
  ) {
    super();
  }
}

@QueryHandler(GetCalendarFile)
export class GetCalendarFileHandler implements IQueryHandler<GetCalendarFile> {
  constructor(
    private readonly trainings: TrainingsReadModel,
    private readonly classes: ClassesReadModel,
    private readonly writer: CalendarWriter,
    private readonly publicUrl: PublicUrl,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, trainingUuid }: GetCalendarFile): Promise<string> {
    const training = await this.trainings.get(trainingUuid);
    if (!training || !canSee(actor, training)) throw notFound('training');

    const { base } = this.publicUrl;
    const { classUuid, attendeeUuid } = training;
    // Staff have one entry for a class, and none for its seats.
    const groupClass = classUuid && attendeeUuid !== actor.uuid && (await this.classes.get(classUuid));
    const entry = groupClass ? classEntry(groupClass, base) : trainingEntry(training, actor.uuid, base);
    return this.writer.file(entry, this.clock.now());
  }
}
