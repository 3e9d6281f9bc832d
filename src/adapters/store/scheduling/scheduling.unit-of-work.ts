import type {
  SchedulingLock,
  SchedulingTransaction,
} from '../../../app/scheduling/scheduling.unit-of-work.js';
import type { Work } from '../../../app/unit-of-work.js';
import { StoredFunds } from '../billing/accounts.repository.js';
import type { ChangeSet } from '../change-set.js';
import { StoredUsers } from '../identity/users.repository.js';
import { findTrainerUuids } from '../identity/users.table.js';
import { getRow } from '../reading.js';
import { StoreUnitOfWork } from '../store-unit-of-work.js';
import { StoredStudio } from '../studio/studio.repository.js';
import type { Table } from '../table.js';
import { StoredCalendars } from './calendars.repository.js';
import { StoredClassTypes } from './class-types.repository.js';
import { StoredClasses } from './classes.repository.js';
import { classTrainers } from './classes.table.js';
import { StoredClosures } from './closures.repository.js';
import { StoredRooms } from './rooms.repository.js';
import { StoredSchedules, StoredTimeOff } from './schedules.repository.js';
import { StoredTimetable } from './timetable.repository.js';
import { StoredTrainingTypes } from './training-types.repository.js';
import { StoredSeries, StoredTrainings } from './trainings.repository.js';
import { seriesTable, trainingTrainers } from './trainings.table.js';

export class StoreSchedulingUnitOfWork extends StoreUnitOfWork<SchedulingTransaction> {
  /** A lock is only a hint, so this is read once: were it out of date, that would cost some retries. */
  #onlyTrainer?: string;

  override async run<T>(
    work: Work<SchedulingLock>,
    attempt: (transaction: SchedulingTransaction) => T | Promise<T>,
  ): Promise<T> {
    const lock = typeof work.lock === 'string' ? work.lock : await this.#trainerOf(work.lock);
    return super.run({ ...work, lock }, attempt);
  }

  protected repositories(changes: ChangeSet): SchedulingTransaction {
    return {
      now: changes.now,
      calendars: new StoredCalendars(changes),
      classes: new StoredClasses(changes),
      classTypes: new StoredClassTypes(changes),
      closures: new StoredClosures(changes),
      rooms: new StoredRooms(changes),
      timetable: new StoredTimetable(changes),
      schedules: new StoredSchedules(changes),
      series: new StoredSeries(changes),
      timeOff: new StoredTimeOff(changes),
      trainings: new StoredTrainings(changes),
      trainingTypes: new StoredTrainingTypes(changes),
      funds: new StoredFunds(changes),
      users: new StoredUsers(changes),
      studio: new StoredStudio(changes),
    };
  }

  /** Whatever concerns one trainer's calendar takes that trainer's lock. */
  async #trainerOf(lock: Exclude<SchedulingLock, string>): Promise<string> {
    if ('onlyTrainer' in lock)
      return (this.#onlyTrainer ??= (await findTrainerUuids(this.runner.store, 1))[0]) ?? '';
    const trainerIn = async (table: Table<{ trainerUuid: string }>, uuid: string): Promise<string> =>
      (await getRow(this.runner.store, table, uuid))?.trainerUuid ?? uuid;
    if ('training' in lock) return trainerIn(trainingTrainers, lock.training);
    return 'groupClass' in lock
      ? trainerIn(classTrainers, lock.groupClass)
      : trainerIn(seriesTable, lock.series);
  }
}
