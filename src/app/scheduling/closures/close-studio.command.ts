import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import {
  assertNothingInTheWay,
  Closure,
  type ClosureRequest,
} from '../../../domain/scheduling/time-off/closure.js';
import { bookingsIn, type TrainerBookings } from '../../../domain/scheduling/time-off/in-the-way.js';
import type { Span } from '../../../domain/time/span.js';
import { newUuid } from '../../new-uuid.js';
import { type CancellationPreview, previewCancellations } from '../booking/cancellation-preview.js';
import { type SchedulingTransaction, SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';
import { bookingsNear, cancelAll } from '../time-off/bookings-in-the-way.js';
import { ALL_TRAINERS, ClosureClearer } from './closure-clearer.js';

export interface AddedClosure {
  readonly uuid: string;
  /** Only of a dry run, whose `uuid` names nothing. */
  readonly preview?: CancellationPreview;
}

/** Answers once nothing stands inside the closure. If it is interrupted after storing that, the worker finishes. */
export class CloseStudio extends Command<AddedClosure> {
  constructor(
    readonly actor: Actor,
    readonly request: ClosureRequest & { readonly cancelTrainings?: boolean },
    readonly dryRun = false,
  ) {
    super();
  }
}

@CommandHandler(CloseStudio)
export class CloseStudioHandler implements ICommandHandler<CloseStudio> {
  constructor(
    private readonly unitOfWork: SchedulingUnitOfWork,
    private readonly clearer: ClosureClearer,
  ) {}

  async execute({ actor, request, dryRun }: CloseStudio): Promise<AddedClosure> {
    assertAdmin(actor, 'error.forbidden.manageClosures');
    const uuid = newUuid();
    const preview = await this.unitOfWork.run({ actor, lock: 'closures', dryRun }, async (transaction) => {
      const closure = Closure.announce(
        uuid,
        request,
        actor,
        await transaction.studio.settings(),
        transaction.now,
      );
      // A dry run is how one learns what `cancelTrainings` would agree to.
      if (dryRun) {
        const inTheWay = await everythingIn(transaction, closure.state);
        return previewCancellations(transaction, await cancelAll(transaction, actor, inTheWay, 'closure'));
      }
      if (!request.cancelTrainings) assertNothingInTheWay(await everythingIn(transaction, closure.state));
      await transaction.closures.add(closure);
      return undefined;
    });
    if (preview) return { uuid, preview };
    await this.clearer.clear(uuid, actor);
    return { uuid };
  }
}

async function everythingIn(transaction: SchedulingTransaction, span: Span): Promise<TrainerBookings> {
  const trainerUuids = await transaction.users.trainerUuids(ALL_TRAINERS);
  const each = await Promise.all(trainerUuids.map((uuid) => bookingsNear(transaction, uuid, span)));
  return bookingsIn(span, {
    trainings: each.flatMap(({ trainings }) => trainings),
    classes: each.flatMap(({ classes }) => classes).sort((a, b) => a.time - b.time),
  });
}
