import { Injectable } from '@nestjs/common';
import { type Actor, SYSTEM } from '../../../domain/actor.js';
import { CANCELED_IN_A_BATCH } from '../../../domain/scheduling/time-off/closure.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';
import { bookingsNear, cancelAll } from '../time-off/bookings-in-the-way.js';

/** More than any studio has. */
export const ALL_TRAINERS = 10_000;

/** Cancels what is booked inside closures, in as many commits as that takes. It is safe to run twice, or side by side. */
@Injectable()
export class ClosureClearer {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async clearPending(): Promise<void> {
    const pending = await this.unitOfWork.run({ actor: SYSTEM, lock: 'closures' }, ({ closures }) =>
      closures.pending(),
    );
    for (const { uuid, clearingFor } of pending) await this.clear(uuid, { ...SYSTEM, ...clearingFor });
  }

  async clear(uuid: string, actor: Actor): Promise<void> {
    const work = { actor, lock: 'closures' };
    for (const trainerUuid of await this.unitOfWork.run(work, ({ users }) =>
      users.trainerUuids(ALL_TRAINERS),
    )) {
      while (await this.#cancelBatch(uuid, actor, trainerUuid));
    }
    await this.unitOfWork.run(work, ({ closures, now }) =>
      closures.update(uuid, (closure) => closure.markCleared(now)),
    );
  }

  /** Answers whether it canceled anything. */
  #cancelBatch(uuid: string, actor: Actor, trainerUuid: string): Promise<boolean | undefined> {
    return this.unitOfWork.run({ actor, lock: trainerUuid }, (transaction) =>
      transaction.closures.update(uuid, async (closure) => {
        const batch = closure.nextBatch(
          await bookingsNear(transaction, trainerUuid, closure.state, CANCELED_IN_A_BATCH),
        );
        await cancelAll(transaction, actor, batch, 'closure');
        return batch.trainings.length + batch.classes.length > 0;
      }),
    );
  }
}
