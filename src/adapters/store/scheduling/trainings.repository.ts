import type { Actor } from '../../../domain/actor.js';
import { notFound } from '../../../domain/errors.js';
import { personCalendar } from '../../../domain/scheduling/calendar/calendar.js';
import { canSee } from '../../../domain/scheduling/side.js';
import { Series, type SeriesRepository } from '../../../domain/scheduling/training/series.js';
import type { TrainingState } from '../../../domain/scheduling/training/state.js';
import { Training } from '../../../domain/scheduling/training/training.js';
import type { TrainingRepository } from '../../../domain/scheduling/training/training-repository.js';
import type { TrainingSearch } from '../../../domain/scheduling/training/training-search.js';
import type { ChangeSet } from '../change-set.js';
import { findAll } from '../reading.js';
import { guardCalendar } from './calendar-guard.js';
import {
  seriesTable,
  trainingRow,
  trainingsByTime,
  trainingsTable,
  trainingState,
} from './trainings.table.js';

export class StoredTrainings implements TrainingRepository {
  constructor(private readonly changes: ChangeSet) {}

  add(training: Training, by?: Actor): void {
    this.changes.put(trainingsTable, trainingRow(training.state));
    this.changes.record(training.events, by);
  }

  async update<T>(uuid: string, actor: Actor, change: (training: Training) => T | Promise<T>): Promise<T> {
    const row = await this.changes.read(trainingsTable, uuid);
    if (!row || !canSee(actor, row)) throw notFound('training');
    const training = Training.restore(trainingState(row));
    const result = await change(training);
    if (training.events.length > 0) this.add(training);
    return result;
  }

  async visibleAmong(uuids: readonly string[], actor: Actor): Promise<TrainingState[]> {
    const rows = await Promise.all(uuids.map((uuid) => this.changes.read(trainingsTable, uuid)));
    return rows.flatMap((row) => (row && canSee(actor, row) ? trainingState(row) : []));
  }

  async scheduled({ personUuid, side, starting, typeUuid, limit }: TrainingSearch): Promise<TrainingState[]> {
    await guardCalendar(this.changes, personCalendar(personUuid));
    const where = {
      [side === 'trainer' ? 'trainerUuid' : 'attendeeUuid']: personUuid,
      status: 'scheduled',
      typeUuid,
    };
    const criteria = { where, from: starting.start, to: starting.end, limit };
    return (await findAll(this.changes.reader, trainingsByTime, criteria)).map(trainingState);
  }
}

export class StoredSeries implements SeriesRepository {
  constructor(private readonly changes: ChangeSet) {}

  add(series: Series): void {
    this.changes.put(seriesTable, series.state);
    this.changes.record(series.events);
  }

  async update(uuid: string, actor: Actor, change: (series: Series) => Promise<void>): Promise<void> {
    const row = await this.changes.read(seriesTable, uuid);
    if (!row || !canSee(actor, row)) throw notFound('series');
    const series = Series.restore(row);
    await change(series);
    this.add(series);
  }
}
