import { Table } from './table.js';

export const THE_RESTORE = 'restore';

/** Has its one row from a restore's first write to its last, so that half a studio never passes for a whole one. */
export const unfinishedRestoreTable = new Table<{ id: string; runUuid: string }>('unfinished_restore', 'id', {
  id: 'text',
  runUuid: 'text',
});
