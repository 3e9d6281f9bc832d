import { Injectable } from '@nestjs/common';
import type { Page, ValidPageRequest } from '../../../app/paging.js';
import {
  type ClassCriteria,
  ClassesReadModel,
  type NamedClass,
  type Roster,
} from '../../../app/scheduling/classes/classes.read-model.js';
import type { ClassState } from '../../../domain/scheduling/group-class/state.js';
import { findPage } from '../cursor.js';
import { namesOf } from '../identity/names.js';
import { getRow, getRows } from '../reading.js';
import { Store } from '../store.js';
import { classTypesTable } from './class-types.table.js';
import { classesByTime, classesTable } from './classes.table.js';
import { roomNamesOf } from './rooms.table.js';
import { trainingStatuses } from './trainings.table.js';

@Injectable()
export class StoreClassesReadModel extends ClassesReadModel {
  constructor(private readonly store: Store) {
    super();
  }

  async get(uuid: string): Promise<NamedClass | undefined> {
    const row = await getRow(this.store, classesTable, uuid);
    return row && (await this.#named([row]))[0];
  }

  async list({ starting, ...where }: ClassCriteria, page: ValidPageRequest): Promise<Page<NamedClass>> {
    const { items, nextCursor } = await findPage(
      this.store,
      classesByTime,
      [{ where, from: starting.start, to: starting.end }],
      page,
    );
    return { items: await this.#named(items), nextCursor };
  }

  async roster({ seats, waitlist }: ClassState): Promise<Roster> {
    const [nameOf, trainings] = await Promise.all([
      namesOf(this.store, [...seats.map(({ userUuid }) => userUuid), ...waitlist]),
      getRows(
        this.store,
        trainingStatuses,
        seats.map(({ trainingUuid }) => trainingUuid),
      ),
    ]);
    return {
      seats: seats.map((seat) => ({
        ...seat,
        name: nameOf(seat.userUuid),
        status: trainings.get(seat.trainingUuid)?.status ?? 'scheduled',
      })),
      waitlist: waitlist.map((userUuid) => ({ userUuid, name: nameOf(userUuid) })),
    };
  }

  async #named(rows: readonly ClassState[]): Promise<NamedClass[]> {
    const typeUuids = rows.flatMap(({ classTypeUuid }) => classTypeUuid ?? []);
    const [nameOf, roomNameOf, types] = await Promise.all([
      namesOf(
        this.store,
        rows.map(({ trainerUuid }) => trainerUuid),
      ),
      roomNamesOf(
        this.store,
        rows.map(({ roomUuid }) => roomUuid),
      ),
      getRows(this.store, classTypesTable, typeUuids),
    ]);
    return rows.map((row) => {
      const { color, description } = types.get(row.classTypeUuid ?? '') ?? {};
      return {
        ...row,
        trainerName: nameOf(row.trainerUuid),
        roomName: roomNameOf(row.roomUuid),
        color,
        description,
      };
    });
  }
}
