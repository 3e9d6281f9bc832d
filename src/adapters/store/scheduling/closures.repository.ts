import { notFound } from '../../../domain/errors.js';
import {
  Closure,
  type ClosureRepository,
  type ClosureState,
} from '../../../domain/scheduling/time-off/closure.js';
import { DEFAULT_SETTINGS, type StudioState } from '../../../domain/studio/studio.js';
import type { Span } from '../../../domain/time/span.js';
import type { ChangeSet } from '../change-set.js';
import { findAll } from '../reading.js';
import { type StudioRow, studioTable, THE_STUDIO } from '../studio/studio.table.js';
import { closuresByStanding, closuresTable, findClosures } from './closures.table.js';

export class StoredClosures implements ClosureRepository {
  constructor(private readonly changes: ChangeSet) {}

  async add(closure: Closure): Promise<void> {
    const { uuid, start, end } = closure.state;
    this.#save(closure);
    await this.#changeClosedTimes((times) => [
      ...times.filter((time) => time.end > this.changes.now),
      { uuid, start, end },
    ]);
  }

  async overlapping(span: Span): Promise<ClosureState[]> {
    // Removing one changes the studio's row, so a date is never skipped for a closure that has just gone.
    await this.changes.read(studioTable, THE_STUDIO);
    return findClosures(this.changes.reader, span);
  }

  pending(): Promise<ClosureState[]> {
    return findAll(this.changes.reader, closuresByStanding, { where: { isPending: true } });
  }

  async update<T>(uuid: string, change: (closure: Closure) => T | Promise<T>): Promise<T | undefined> {
    const row = await this.changes.read(closuresTable, uuid);
    if (!row) return undefined;
    const closure = Closure.restore(row);
    const result = await change(closure);
    this.#save(closure);
    return result;
  }

  async remove(uuid: string, beforehand: (closure: Closure) => void): Promise<void> {
    const row = await this.changes.remove(closuresTable, uuid);
    if (!row) throw notFound('closure');
    const closure = Closure.restore(row);
    beforehand(closure);
    this.changes.record(closure.events);
    await this.#changeClosedTimes((times) => times.filter((time) => time.uuid !== uuid));
  }

  #save({ state, events }: Closure): void {
    this.changes.put(closuresTable, { ...state, isPending: state.clearingFor !== undefined });
    this.changes.record(events);
  }

  async #changeClosedTimes(change: (times: ClosedTimes) => ClosedTimes): Promise<void> {
    const row: StudioRow = (await this.changes.read(studioTable, THE_STUDIO)) ?? {
      ...DEFAULT_SETTINGS,
      id: THE_STUDIO,
    };
    this.changes.put(studioTable, { ...row, closedTimes: change(row.closedTimes ?? []) });
  }
}

type ClosedTimes = NonNullable<StudioState['closedTimes']>;
