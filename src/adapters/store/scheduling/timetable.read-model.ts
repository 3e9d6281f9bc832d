import { Injectable } from '@nestjs/common';
import { mapPage, type Page, type ValidPageRequest } from '../../../app/paging.js';
import type {
  NamedEntry,
  TimetableReadModel,
} from '../../../app/scheduling/timetable/timetable.read-model.js';
import { findPage } from '../cursor.js';
import { namesOf } from '../identity/names.js';
import { Store } from '../store.js';
import { roomNamesOf } from './rooms.table.js';
import { timetableTable } from './timetable.table.js';

@Injectable()
export class StoreTimetableReadModel implements TimetableReadModel {
  constructor(private readonly store: Store) {}

  async list(request: ValidPageRequest): Promise<Page<NamedEntry>> {
    const page = await findPage(this.store, timetableTable.byKey, [{}], request);
    const templates = page.items.map(({ template }) => template);
    const [nameOf, roomNameOf] = await Promise.all([
      namesOf(
        this.store,
        templates.map(({ trainerUuid }) => trainerUuid),
      ),
      roomNamesOf(
        this.store,
        templates.map(({ roomUuid }) => roomUuid),
      ),
    ]);
    return mapPage(page, (entry) => ({
      ...entry,
      trainerName: nameOf(entry.template.trainerUuid),
      roomName: roomNameOf(entry.template.roomUuid),
    }));
  }
}
