import { Button, Skeleton, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { isSignedOut } from '../api/client';
import type { Pages, QueryResult } from '../api/read';
import { t } from '../words/translate';
import { ErrorAlert } from './error-alert';

export function Loading(): ReactNode {
  return (
    <Stack role="status" aria-label={t('web.common.loading')} aria-busy gap="sm" maw={760} w="100%" mx="auto">
      <Skeleton height={72} radius="lg" />
      <Skeleton height={72} radius="lg" />
    </Stack>
  );
}

interface Props<Data> {
  readonly from: QueryResult<Data>;
  /** Shown in place of a list with no rows. */
  readonly empty?: ReactNode;
  readonly children: (data: Data) => ReactNode;
}

/** The loading, failed and empty states of whatever is read from the server. */
export function Loaded<Data>({ from, empty, children }: Props<Data>): ReactNode {
  const { data, refetch } = from;
  // The shell asks the person to sign in, and then loads it again.
  const error = isSignedOut(from.error) ? null : from.error;
  if (data === undefined) return error ? <ErrorAlert error={error} retry={refetch} /> : <Loading />;
  return (
    <>
      <ErrorAlert error={error} retry={refetch} />
      {empty !== undefined && Array.isArray(data) && data.length === 0 ? empty : children(data)}
    </>
  );
}

export function ShowMore({ of: pages }: { of: Pages<unknown> }): ReactNode {
  if (!pages.hasMore) return null;
  return (
    <Button variant="default" loading={pages.loadingMore} onClick={pages.loadMore}>
      {t('web.common.showMore')}
    </Button>
  );
}
