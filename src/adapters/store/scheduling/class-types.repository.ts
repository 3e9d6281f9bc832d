import { notFound } from '../../../domain/errors.js';
import {
  ClassType,
  type ClassTypeRepository,
  type ClassTypeState,
} from '../../../domain/scheduling/group-class/class-type.js';
import type { ChangeSet } from '../change-set.js';
import { classTypesTable } from './class-types.table.js';

export class StoredClassTypes implements ClassTypeRepository {
  constructor(private readonly changes: ChangeSet) {}

  add(type: ClassType): void {
    this.changes.put(classTypesTable, type.state);
    this.changes.record(type.events);
  }

  async get(uuid: string): Promise<ClassTypeState> {
    const [row] = await this.changes.readUnchecked(classTypesTable, [uuid]);
    if (!row) throw notFound('class-type');
    return row;
  }

  async update(uuid: string, change: (type: ClassType) => void): Promise<void> {
    const row = await this.changes.read(classTypesTable, uuid);
    if (!row) throw notFound('class-type');
    const type = ClassType.restore(row);
    change(type);
    this.add(type);
  }
}
