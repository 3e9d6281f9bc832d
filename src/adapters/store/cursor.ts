import type { Page, ValidPageRequest } from '../../app/paging.js';
import { invalidField } from '../../domain/errors.js';
import { FIRST_INSTANT, LAST_INSTANT } from '../../domain/time/instant.js';
import { findRows, positionOf } from './reading.js';
import type { Criteria, Position, StoreReader } from './store.js';
import type { ColumnType, Lookup } from './table.js';

/** A cursor is a place in an order, not an offset, so rows that come and go never repeat or hide another. */
function encodeCursor(parts: readonly (string | number)[]): string {
  return Buffer.from(JSON.stringify(parts)).toString('base64url');
}

export function decodeCursor(cursor: string, types: readonly ColumnType[]): (string | number)[] {
  const parts = parseJson(Buffer.from(cursor, 'base64url').toString());
  if (
    !Array.isArray(parts) ||
    parts.length !== types.length ||
    !types.every((type, at) => isOf(type, parts[at]))
  ) {
    throw invalidField('error.request.badCursor', { field: 'cursor' });
  }
  return parts as (string | number)[];
}

/** `rows` holds one more than a page if there is another page. */
export function pageOf<R>(
  rows: readonly R[],
  limit: number,
  cursorAt: (row: R) => readonly (string | number)[],
): Page<R> {
  if (rows.length <= limit) return { items: rows };
  return { items: rows.slice(0, limit), nextCursor: encodeCursor(cursorAt(rows[limit - 1] as R)) };
}

/** One page of the rows that match any of `alternatives`. */
export async function findPage<R>(
  reader: StoreReader,
  lookup: Lookup<R>,
  alternatives: readonly Omit<Criteria<R>, 'limit' | 'after'>[],
  { limit, cursor }: ValidPageRequest,
): Promise<Page<R>> {
  const after =
    cursor === undefined
      ? undefined
      : (decodeCursor(cursor, [lookup.orderBy.type, 'text']) as [string, string]);
  const found = await Promise.all(
    alternatives.map((criteria) => findRows(reader, lookup, { ...criteria, after, limit: limit + 1 })),
  );
  return pageOf(union(lookup, found), limit, (row) => positionOf(lookup, row));
}

function union<R>(lookup: Lookup<R>, lists: R[][]): R[] {
  const filled = lists.filter((rows) => rows.length > 0);
  if (filled.length <= 1) return filled[0] ?? [];
  const rows = [...new Map(filled.flat().map((row) => [lookup.table.keyOf(row), row])).values()];
  return rows.sort(
    (a, b) => compare(positionOf(lookup, a), positionOf(lookup, b)) * (lookup.descending ? -1 : 1),
  );
}

function compare([aValue, aKey]: Position, [bValue, bKey]: Position): number {
  if (aValue !== bValue) return aValue < bValue ? -1 : 1;
  return aKey < bKey ? -1 : 1;
}

const MAX_TEXT_IN_CURSOR = 1000;

function isOf(type: ColumnType, part: unknown): boolean {
  if (type === 'text')
    return typeof part === 'string' && part.length <= MAX_TEXT_IN_CURSOR && !/\p{Cs}/u.test(part);
  return typeof part === 'number' && Number.isInteger(part) && part >= FIRST_INSTANT && part <= LAST_INSTANT;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
