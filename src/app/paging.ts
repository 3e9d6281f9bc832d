import { validCount } from '../domain/limits.js';

export const PAGE_BOUNDS = { minimum: 1, maximum: 1000 } as const;
export const DEFAULT_PAGE_SIZE = 200;

export interface PageRequest {
  readonly limit?: number;
  readonly cursor?: string;
}

export interface ValidPageRequest extends PageRequest {
  readonly limit: number;
}

export interface Page<T> {
  readonly items: readonly T[];
  readonly nextCursor?: string;
}

export function validPage({ limit = DEFAULT_PAGE_SIZE, cursor }: PageRequest): ValidPageRequest {
  return { limit: validCount('limit', limit, PAGE_BOUNDS), cursor };
}

export function mapPage<T, U>({ items, nextCursor }: Page<T>, map: (item: T) => U): Page<U> {
  return { items: items.map(map), nextCursor };
}

/** Few enough to be garbage before the collector moves them to the old heap, where they would pile up. */
const ROWS_PER_PAGE = 200;

/** Goes through a whole list without holding more than a page of it. */
export async function* eachPage<T>(
  list: (page: ValidPageRequest) => Promise<Page<T>>,
): AsyncIterable<readonly T[]> {
  let cursor: string | undefined;
  do {
    const { items, nextCursor } = await list({ limit: ROWS_PER_PAGE, cursor });
    if (items.length > 0) yield items;
    cursor = nextCursor;
  } while (cursor !== undefined);
}

export async function everyPage<T>(read: (page: ValidPageRequest) => Promise<Page<T>>): Promise<T[]> {
  const all: T[] = [];
  for await (const items of eachPage(read)) all.push(...items);
  return all;
}
