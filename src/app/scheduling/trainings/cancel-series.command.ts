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
        for (const uuid of series.state.trainingUuids) {
          await transaction.trainings.update(uuid, actor, async (training) => {
            if (!isStillToCome(training.state, transaction.now)) return;
            const reversal = training.cancel(actor, { ...options, cause: 'series' }, transaction.now);
            await settleCancellation(transaction, actor, training.state, reversal);
            canceled.push({ training: training.state, reversal });
          });
        }
        const reversals = canceled.map(({ reversal }) => reversal);
        series.recordCancellation(reversals, actor, options.requestedBy);
      });
      return dryRun ? previewCancellations(transaction, { trainings: canceled }) : undefined;
    });
  }
}
