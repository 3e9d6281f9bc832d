import { usersTable } from '../store/identity/users.table.js';
import type { Table } from '../store/table.js';

/** How much a backup holds, so that an operator can tell the right studio from an empty one. */
export class Contents {
  people = 0;
  records = 0;

  count(table: Table<unknown>, rows: number): void {
    this.records += rows;
    if (table === usersTable) this.people += rows;
  }
}
