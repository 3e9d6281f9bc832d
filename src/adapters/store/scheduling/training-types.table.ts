import { notFound } from '../../../domain/errors.js';
import { DEFAULT_TYPE, type TrainingTypeState } from '../../../domain/scheduling/training-type.js';
import { findRows, getRow } from '../reading.js';
import type { StoreReader } from '../store.js';
import { Table } from '../table.js';

export const trainingTypesTable = new Table<TrainingTypeState>('training_types', 'uuid', {
  uuid: 'text',
  name: 'text',
  durationMinutes: 'integer',
  bufferMinutes: 'integer',
  credits: 'integer',
  active: 'boolean',
  roomUuids: 'json',
});

const typesByAge = trainingTypesTable.lookup('uuid', { filters: ['active'] });

export async function findTrainingType(
  reader: StoreReader,
  uuid: string | undefined,
): Promise<TrainingTypeState> {
  const type = await getRow(reader, trainingTypesTable, uuid ?? DEFAULT_TYPE.uuid);
  if (!type) throw notFound('training-type');
  if (uuid !== undefined || type.active) return type;
  // With every type retired there is no default, and the caller should hear that it is retired.
  return (await findRows(reader, typesByAge, { where: { active: true }, limit: 1 }))[0] ?? type;
}
