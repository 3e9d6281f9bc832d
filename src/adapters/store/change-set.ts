import type { Actor } from '../../domain/actor.js';
import type { DomainEvent } from '../../domain/events/event.js';
import type { Instant } from '../../domain/time/instant.js';
import { eventRow, eventsTable, outboxTable } from './events.table.js';
import type { Criteria, Stored, StoreReader, Write } from './store.js';
import type { Lookup, Row, Table } from './table.js';

interface Tracked {
  /** As it was read. */
  readonly stored: Stored<unknown> | undefined;
  /** As it should be after the commit. */
  row: unknown;
  /** The commit depends on it, even if it does not change. */
  checked: boolean;
}

/** What one attempt at a command has read, and what it wants to write. Nothing reaches the store before the commit. */
export class ChangeSet {
  readonly #tracked = new Map<Table<unknown>, Map<string, Tracked>>();

  constructor(
    /** For searches. They do not see this attempt's writes, and are checked only through a row read before them. */
    readonly reader: StoreReader,
    readonly now: Instant,
    readonly actor: Actor,
    /** All that there are, in the order in which they are written. */
    private readonly tables: readonly Table<unknown>[],
  ) {}

  /** The commit raises this row's version, and fails if another commit got there first. */
  async read<R>(table: Table<R>, key: string): Promise<R | undefined> {
    const rows = this.#rowsOf(table);
    if (!rows.has(key)) await this.#load(table, [key]);
    const tracked = rows.get(key) as Tracked;
    tracked.checked = true;
    return tracked.row as R | undefined;
  }

  /** For rows that every booking reads, such as the settings: checking them would make all bookings collide. */
  async readUnchecked<R>(table: Table<R>, keys: readonly string[]): Promise<(R | undefined)[]> {
    const rows = this.#rowsOf(table);
    const unread = keys.filter((key) => !rows.has(key));
    if (unread.length > 0) await this.#load(table, unread);
    return keys.map((key) => rows.get(key)?.row as R | undefined);
  }

  /** The commit depends on each row that is found, as after `read`, but not on there being no others. */
  async find<R>(lookup: Lookup<R>, criteria: Criteria<R>): Promise<R[]> {
    const rows = this.#rowsOf(lookup.table);
    return (await this.reader.find(lookup, criteria)).map((stored) => {
      const key = lookup.table.keyOf(stored.row);
      rows.set(key, { stored, row: stored.row, ...rows.get(key), checked: true });
      return stored.row;
    });
  }

  async removeFound<R>(lookup: Lookup<R>, criteria: Criteria<R>): Promise<R[]> {
    const found = await this.find(lookup, criteria);
    const rows = this.#rowsOf(lookup.table);
    for (const row of found) (rows.get(lookup.table.keyOf(row)) as Tracked).row = undefined;
    return found;
  }

  /** Replaces a row that was read, or else adds a new one. */
  put<R>(table: Table<R>, row: R): void {
    const rows = this.#rowsOf(table);
    const key = table.keyOf(row);
    rows.set(key, { stored: rows.get(key)?.stored, row, checked: rows.get(key)?.checked ?? false });
  }

  async remove<R>(table: Table<R>, key: string): Promise<R | undefined> {
    const row = await this.read(table, key);
    (this.#rowsOf(table).get(key) as Tracked).row = undefined;
    return row;
  }

  record(events: readonly DomainEvent[], by = this.actor): void {
    for (const event of events) {
      const row = eventRow(event, by, this.now);
      this.put(eventsTable, row);
      this.put(outboxTable, { eventUuid: row.uuid });
    }
  }

  /** In the order of the tables and then of keys, so that references hold and two commits cannot deadlock. */
  writes(): Write[] {
    const writes: Write[] = [];
    for (const table of this.tables) {
      const rows = this.#tracked.get(table);
      if (!rows) continue;
      for (const key of [...rows.keys()].sort()) {
        const write = writeFor(table, key, rows.get(key) as Tracked);
        if (write) writes.push(write);
      }
    }
    return writes;
  }

  /** Whether what this attempt concluded still follows from what is stored. */
  async stillStands(): Promise<boolean> {
    const checks = [...this.#tracked].map(async ([table, rows]) => {
      const checked = [...rows].filter(([, tracked]) => tracked.checked);
      if (checked.length === 0) return true;
      const current = await this.reader.get(
        table,
        checked.map(([key]) => key),
      );
      return checked.every(([, { stored }], at) => stored?.version === current[at]?.version);
    });
    return (await Promise.all(checks)).every(Boolean);
  }

  async #load(table: Table<unknown>, keys: readonly string[]): Promise<void> {
    const rows = this.#rowsOf(table);
    const found = await this.reader.get(table, keys);
    keys.forEach((key, at) => {
      if (!rows.has(key)) rows.set(key, { stored: found[at], row: found[at]?.row, checked: false });
    });
  }

  #rowsOf(table: Table<unknown>): Map<string, Tracked> {
    let rows = this.#tracked.get(table);
    if (!rows) {
      if (!this.tables.includes(table))
        throw new Error(`${table.name} is not in TABLES, so it would not be stored`);
      this.#tracked.set(table, (rows = new Map<string, Tracked>()));
    }
    return rows;
  }
}

function writeFor(table: Table<unknown>, key: string, { stored, row, checked }: Tracked): Write | undefined {
  if (!stored) return row === undefined ? undefined : { kind: 'insert', table, key, row: row as Row };
  const { version } = stored;
  if (row === undefined) return { kind: 'delete', table, key, version };
  if (row !== stored.row) return { kind: 'update', table, key, row: row as Row, version };
  return checked ? { kind: 'touch', table, key, version } : undefined;
}
