import { Injectable } from '@nestjs/common';
import { StudioReadModel } from '../../../app/studio/studio.read-model.js';
import { DEFAULT_SETTINGS, type StudioState } from '../../../domain/studio/studio.js';
import { getRow } from '../reading.js';
import { Store } from '../store.js';
import { studioTable, THE_STUDIO } from './studio.table.js';

@Injectable()
export class StoreStudioReadModel extends StudioReadModel {
  constructor(private readonly store: Store) {
    super();
  }

  async settings(): Promise<StudioState> {
    return (await getRow(this.store, studioTable, THE_STUDIO)) ?? DEFAULT_SETTINGS;
  }
}
