import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { isStillToCome } from '../../../domain/scheduling/training/cancel-balance.js';
import type { CancelOptions } from '../../../domain/scheduling/training/training.js';
import {
  type CanceledTraining,
  type CancellationPreview,
  previewCancellations,
} from '../booking/cancellation-preview.js';
import { settleCancellation } from '../booking/settle-cancellation.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

/** Cancels the trainings that are still to come, each on its own terms. Only a dry run answers. */
export class CancelSeries extends Command<CancellationPreview | undefined> {
  constructor(
    readonly actor: Actor,
    readonly seriesUuid: string,
    readonly options: CancelOptions = {},
    readonly dryRun = false,
  ) {
    super();
  }
}

@CommandHandler(CancelSeries)
export class CancelSeriesHandler implements ICommandHandler<CancelSeries> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  execute({ actor, seriesUuid, options, dryRun }: CancelSeries): Promise<CancellationPreview | undefined> {
    return this.unitOfWork.run({ actor, lock: { series: seriesUuid }, dryRun }, async (transaction) => {
      const canceled: CanceledTraining[] = [];
      await transaction.series.update(seriesUuid, actor, async (series) => {
        for (const state of await transaction.trainings.visibleAmong(series.state.trainingUuids, actor)) {
          if (!isStillToCome(state, transaction.now)) continue;
          // The series' own mail goes to its trainer, so a colleague who was given a date is told of that one alone.
          const cause = state.trainerUuid === series.state.trainerUuid ? 'series' : undefined;
          await transaction.trainings.update(state.uuid, actor, async (training) => {
            const reversal = training.cancel(actor, { ...options, cause }, transaction.now);
            await settleCancellation(transaction, actor, training.state, reversal);
            canceled.push({ training: training.state, reversal });
          });
        }
        const own = canceled.filter(({ training }) => training.trainerUuid === series.state.trainerUuid);
        if (own.length > 0 || canceled.length === 0)
          series.recordCancellation(
            own.map(({ reversal }) => reversal),
            actor,
            options.requestedBy,
          );
      });
      return dryRun ? previewCancellations(transaction, { trainings: canceled }) : undefined;
    });
  }
}
