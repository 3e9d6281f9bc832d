import { Injectable } from '@nestjs/common';
import { SYSTEM } from '../../../domain/actor.js';
import { hasBlockedDateOf, timetableHorizon } from '../../../domain/scheduling/timetable/state.js';
import type { StudioSettings } from '../../../domain/studio/studio.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';
import { extend } from './make-dates.js';

const WORK = { actor: SYSTEM, lock: 'timetable' };

/** Keeps the timetable's classes made as far ahead as they have to be. Each entry is a commit of its own. */
@Injectable()
export class TimetableExtender {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  /** The entries that have not been extended today, under the settings as `changes` would leave them. */
  extendDue(changes: Partial<StudioSettings> = {}): Promise<void> {
    return this.#extend(changes, false);
  }

  extendAll(): Promise<void> {
    return this.#extend({}, true);
  }

  /** After a change to its later dates, which may have freed some that are not made, or brought one before its end. */
  extendOne(uuid: string): Promise<void> {
    return this.unitOfWork.run(WORK, (transaction) =>
      transaction.timetable.update(uuid, async (entry) => {
        await extend(
          transaction,
          entry,
          timetableHorizon(await transaction.studio.settings(), transaction.now),
        );
      }),
    );
  }

  /** After time off has gone, so that members are not offered the time of a date that it had blocked. */
  async retryBlockedOf(trainerUuid: string): Promise<void> {
    for (const uuid of await this.unitOfWork.run(WORK, ({ timetable }) => timetable.running())) {
      await this.unitOfWork.run(WORK, (transaction) =>
        transaction.timetable.update(uuid, async (entry) => {
          if (!hasBlockedDateOf(trainerUuid, entry.state)) return;
          await extend(
            transaction,
            entry,
            timetableHorizon(await transaction.studio.settings(), transaction.now),
          );
        }),
      );
    }
  }

  async #extend(changes: Partial<StudioSettings>, all: boolean): Promise<void> {
    const { horizon, uuids } = await this.unitOfWork.run(WORK, async ({ studio, timetable, now }) => {
      const horizon = timetableHorizon({ ...(await studio.settings()), ...changes }, now);
      return { horizon, uuids: await timetable.running(all ? undefined : horizon) };
    });
    for (const uuid of uuids) {
      await this.unitOfWork.run(WORK, (transaction) =>
        transaction.timetable.update(uuid, (entry) => extend(transaction, entry, horizon)),
      );
    }
  }
}
