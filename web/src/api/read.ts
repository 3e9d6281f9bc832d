import { keepPreviousData, useInfiniteQuery, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, bodyOf } from './client';
import type { paths } from './schema';

type Json<Body> = { get: { responses: { 200: { content: { 'application/json': Body } } } } };
type Readable = { [Path in keyof paths]: paths[Path] extends Json<unknown> ? Path : never }[keyof paths];
type ResponseBody<Path extends Readable> = paths[Path] extends Json<infer Body> ? Body : never;
type Params<Path extends Readable> = paths[Path]['get']['parameters'];
type Rows<Path extends Readable> = Extract<ResponseBody<Path>[keyof ResponseBody<Path>], unknown[]>;

interface Options {
  readonly enabled?: boolean;
  /** Shows the last answer until the next one is there, for a search or a calendar that is paged through. */
  readonly keepPrevious?: boolean;
  readonly refreshMs?: number;
}

export interface QueryResult<Data> {
  readonly data: Data | undefined;
  readonly error: Error | null;
  readonly refetch: () => unknown;
}

export interface Pages<Data> extends QueryResult<Data> {
  readonly hasMore: boolean;
  readonly loadingMore: boolean;
  readonly loadMore: () => void;
}

interface Page {
  readonly nextCursor?: string;
}

const MAX_PAGE_SIZE = 1000;

// The hooks below tie each path to its parameters and its answer.
const get = api.GET as (path: string, init: { params?: object }) => Promise<{ data?: unknown }>;

const getPage = (path: string, params: { query?: object } | undefined, paging: object): Promise<Page> =>
  bodyOf(get(path, { params: { ...params, query: { ...params?.query, ...paging } } })) as Promise<Page>;

/** Every list of the API is `{<plural>: [...], nextCursor?}`. */
const rowsOf = (page: Page): unknown[] => (Object.values(page) as unknown[]).find(Array.isArray) ?? [];

const queryOptions = ({ enabled, keepPrevious, refreshMs }: Options): object => ({
  enabled,
  refetchInterval: refreshMs,
  placeholderData: keepPrevious ? keepPreviousData : undefined,
});

export function useGet<Path extends Readable>(
  path: Path,
  params?: Params<Path>,
  options: Options = {},
): UseQueryResult<ResponseBody<Path>> {
  return useQuery({
    queryKey: [path, params],
    queryFn: () => bodyOf(get(path, { params })) as Promise<ResponseBody<Path>>,
    ...queryOptions(options),
  });
}

/** All the rows of a list that is known to be short, however many pages they take. */
export function useAll<Path extends Readable>(
  path: Path,
  params?: Params<Path>,
  options: Options = {},
): UseQueryResult<Rows<Path>> {
  return useQuery({
    queryKey: [path, params, 'all'],
    queryFn: async () => {
      const rows = [];
      let cursor: string | undefined;
      do {
        const page = await getPage(path, params, { cursor, limit: MAX_PAGE_SIZE });
        rows.push(...rowsOf(page));
        cursor = page.nextCursor;
      } while (cursor);
      return rows as Rows<Path>;
    },
    ...queryOptions(options),
  });
}

/** A long list, a page at a time. Show `<ShowMore>` under it. */
export function usePages<Path extends Readable>(
  path: Path,
  params?: Params<Path>,
  options: Options = {},
): Pages<Rows<Path>> {
  const pages = useInfiniteQuery({
    queryKey: [path, params, 'pages'],
    queryFn: ({ pageParam }) => getPage(path, params, { cursor: pageParam, limit: 50 }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor,
    ...queryOptions(options),
  });
  return {
    data: pages.data?.pages.flatMap(rowsOf) as Rows<Path> | undefined,
    error: pages.error,
    refetch: pages.refetch,
    hasMore: pages.hasNextPage,
    loadingMore: pages.isFetchingNextPage,
    loadMore: () => void pages.fetchNextPage(),
  };
}
