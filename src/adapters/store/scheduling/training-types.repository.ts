import { notFound } from '../../../domain/errors.js';
import {
  TrainingType,
  type TrainingTypeRepository,
  type TrainingTypeState,
} from '../../../domain/scheduling/training-type.js';
import type { ChangeSet } from '../change-set.js';
import { findTrainingType, trainingTypesTable } from './training-types.table.js';

export class StoredTrainingTypes implements TrainingTypeRepository {
  constructor(private readonly changes: ChangeSet) {}

  add(type: TrainingType): void {
    this.changes.put(trainingTypesTable, type.state);
    this.changes.record(type.events);
  }

  async addIfMissing(type: TrainingType): Promise<void> {
    if (!(await this.changes.read(trainingTypesTable, type.state.uuid))) this.add(type);
  }

  get(uuid: string | undefined): Promise<TrainingTypeState> {
    return findTrainingType(this.changes.reader, uuid);
  }

  async update(uuid: string, change: (type: TrainingType) => void): Promise<void> {
    const row = await this.changes.read(trainingTypesTable, uuid);
    if (!row) throw notFound('training-type');
    const type = TrainingType.restore(row);
    change(type);
    this.add(type);
  }
}
