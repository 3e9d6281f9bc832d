import { Injectable } from '@nestjs/common';
import { SYSTEM } from '../../../domain/actor.js';
import { timetableHorizon } from '../../../domain/scheduling/timetable/state.js';
import type { StudioSettings } from '../../../domain/studio/studio.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';
import { extend } from './make-dates.js';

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

  async #extend(changes: Partial<StudioSettings>, all: boolean): Promise<void> {
    const work = { actor: SYSTEM, lock: 'timetable' };
    const { horizon, uuids } = await this.unitOfWork.run(work, async ({ studio, timetable, now }) => {
      const horizon = timetableHorizon({ ...(await studio.settings()), ...changes }, now);
      return { horizon, uuids: await timetable.running(all ? undefined : horizon) };
    });
    for (const uuid of uuids) {
      await this.unitOfWork.run(work, (transaction) =>
        transaction.timetable.update(uuid, (entry) => extend(transaction, entry, horizon)),
      );
    }
  }
}
