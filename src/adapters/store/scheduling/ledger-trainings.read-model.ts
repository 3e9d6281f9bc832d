import { Injectable } from '@nestjs/common';
import type { LedgerTraining, LedgerTrainings } from '../../../app/billing/credits/credits.read-model.js';
import { namesOf } from '../identity/names.js';
import { getRows } from '../reading.js';
import { Store } from '../store.js';
import { classNames } from './classes.table.js';
import { trainingTypesTable } from './training-types.table.js';
import { listedTrainings } from './trainings.table.js';

@Injectable()
export class StoreLedgerTrainings implements LedgerTrainings {
  constructor(private readonly store: Store) {}

  /** One read for each table, however long the page is. */
  async byUuid(uuids: readonly string[]): Promise<Map<string, LedgerTraining>> {
    const rows = [...(await getRows(this.store, listedTrainings, uuids)).values()];
    const [nameOf, classes, types] = await Promise.all([
      namesOf(
        this.store,
        rows.map(({ trainerUuid }) => trainerUuid),
      ),
      getRows(
        this.store,
        classNames,
        rows.flatMap(({ classUuid }) => classUuid ?? []),
      ),
      getRows(
        this.store,
        trainingTypesTable,
        rows.flatMap(({ typeUuid }) => typeUuid ?? []),
      ),
    ]);
    return new Map(
      rows.map(({ uuid, time, trainerUuid, classUuid = '', typeUuid = '' }) => {
        const name = (classes.get(classUuid) ?? types.get(typeUuid))?.name ?? 'Training';
        return [uuid, { name, time, trainerName: nameOf(trainerUuid) }];
      }),
    );
  }
}
