import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Criteria, Position, StoreReader } from './store.js';
import type { Lookup, Row, Table } from './table.js';

const SCAN_BATCH = 1000;

export async function getRow<R>(reader: StoreReader, table: Table<R>, key: string): Promise<R | undefined> {
  return (await reader.get(table, [key]))[0]?.row;
}

/** The rows that exist, by key. */
export async function getRows<R>(
  reader: StoreReader,
  table: Table<R>,
  keys: Iterable<string>,
): Promise<Map<string, R>> {
  const rows = new Map<string, R>();
  for (const stored of await reader.get(table, [...new Set(keys)])) {
    if (stored) rows.set(table.keyOf(stored.row), stored.row);
  }
  return rows;
}

export async function findRows<R>(
  reader: StoreReader,
  lookup: Lookup<R>,
  criteria: Criteria<R>,
): Promise<R[]> {
  return (await reader.find(lookup, criteria)).map(({ row }) => row);
}

export function positionOf<R>({ table, orderBy }: Lookup<R>, row: R): Position {
  return [(row as Row)[orderBy.name] as Position[0], table.keyOf(row)];
}

/** Every row that matches, a batch at a time. A reader who may stop early starts with a small batch. */
export async function* scanBatches<R>(
  reader: StoreReader,
  lookup: Lookup<R>,
  criteria: Omit<Criteria<R>, 'limit'> = {},
  firstBatch = SCAN_BATCH,
): AsyncIterable<R[]> {
  let { after } = criteria;
  for (let limit = firstBatch; ; limit = Math.min(limit * 2, SCAN_BATCH)) {
    const rows = await findRows(reader, lookup, { ...criteria, after, limit });
    if (rows.length > 0) yield rows;
    if (rows.length < limit) return;
    after = positionOf(lookup, rows.at(-1) as R);
  }
}

export async function* scan<R>(
  reader: StoreReader,
  lookup: Lookup<R>,
  criteria?: Omit<Criteria<R>, 'limit'>,
): AsyncIterable<R> {
  for await (const rows of scanBatches(reader, lookup, criteria)) yield* rows;
}

/** SQLite answers without waiting, so a long report would otherwise keep every booking waiting. */
export async function* yieldingBetween<T>(items: AsyncIterable<T>): AsyncIterable<T> {
  for await (const item of items) {
    yield item;
    await nextTurn();
  }
}

/** Without a limit, for criteria that bound the answer by themselves. */
export async function findAll<R>(
  reader: StoreReader,
  lookup: Lookup<R>,
  criteria: Partial<Criteria<R>>,
): Promise<R[]> {
  const rows = await findRows(reader, lookup, { ...criteria, limit: criteria.limit ?? SCAN_BATCH });
  if (criteria.limit !== undefined || rows.length < SCAN_BATCH) return rows;
  return [
    ...rows,
    ...(await findAll(reader, lookup, { ...criteria, after: positionOf(lookup, rows.at(-1) as R) })),
  ];
}

/** Bounds for the text that starts with `prefix`. */
export function startingWith(prefix: string): { from: string; to: string } {
  return { from: prefix, to: `${prefix}\u{10ffff}` };
}
