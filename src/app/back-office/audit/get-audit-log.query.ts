import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { invalidField, notFound } from '../../../domain/errors.js';
import { canSee } from '../../../domain/scheduling/side.js';
import { type Range, spanOf } from '../../../domain/time/range.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { type Page, type PageRequest, validPage } from '../../paging.js';
import { TrainingsReadModel } from '../../scheduling/trainings/trainings.read-model.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { type AuditEntry, AuditFormatter } from './audit-entry.js';
import { AuditReadModel, type Subject } from './audit.read-model.js';

export interface AuditFilter extends Range, PageRequest {
  /** Events about this person, or by them. */
  readonly userUuid?: string;
  readonly trainingUuid?: string;
  /** Of the range's dates and of the times in the sentences. By default, the studio's. */
  readonly timeZone?: string;
}

/** For admins, except that a training's history is also for its two sides. */
export class GetAuditLog extends Query<Page<AuditEntry>> {
  constructor(
    readonly actor: Actor,
    readonly filter: AuditFilter,
  ) {
    super();
  }
}

@QueryHandler(GetAuditLog)
export class GetAuditLogHandler implements IQueryHandler<GetAuditLog> {
  constructor(
    private readonly audit: AuditReadModel,
    private readonly trainings: TrainingsReadModel,
    private readonly studio: StudioReadModel,
    private readonly formatter: AuditFormatter,
  ) {}

  async execute({ actor, filter }: GetAuditLog): Promise<Page<AuditEntry>> {
    const subject = await this.#subject(actor, filter);
    const zone = TimeZone.named(
      filter.timeZone === undefined
        ? (await this.studio.settings()).timeZone
        : TimeZone.validName('timeZone', filter.timeZone),
    );
    const page = await this.audit.events(subject, spanOf(filter, zone), validPage(filter));
    return this.formatter.entries(page, zone);
  }

  async #subject(actor: Actor, { userUuid, trainingUuid }: AuditFilter): Promise<Subject | undefined> {
    if (trainingUuid === undefined) {
      assertAdmin(actor, 'error.forbidden.readAuditLog');
      return userUuid === undefined ? undefined : { aboutOrBy: userUuid };
    }
    if (userUuid !== undefined) throw invalidField('error.field.notWithTrainingUuid', { field: 'userUuid' });
    const training = await this.trainings.get(trainingUuid);
    if (!training || !canSee(actor, training)) throw notFound('training');
    return { userUuid: training.attendeeUuid, trainingUuid };
  }
}
