import type { ClosureState } from '../../../domain/scheduling/time-off/closure.js';
import { overlap, type Span } from '../../../domain/time/span.js';
import { findAll } from '../reading.js';
import type { StoreReader } from '../store.js';
import { Table } from '../table.js';

export interface ClosureRow extends ClosureState {
  /** Whether it has `clearingFor`, as a column that can be searched. */
  readonly isPending: boolean;
}

export const closuresTable = new Table<ClosureRow>('closures', 'uuid', {
  uuid: 'text',
  start: 'instant',
  end: 'instant',
  reason: 'text',
  clearingFor: 'json',
  batches: 'integer',
  clearedAt: 'instant',
  isPending: 'boolean',
});

/** By its end, so that what is long over is never read. */
export const closuresByEnd = closuresTable.lookup('end');
export const closuresByStanding = closuresTable.lookup('uuid', { filters: ['isPending'] });

export async function findClosures(reader: StoreReader, span: Span): Promise<ClosureRow[]> {
  return (await findAll(reader, closuresByEnd, { from: span.start + 1 })).filter((closure) =>
    overlap(closure, span),
  );
}
