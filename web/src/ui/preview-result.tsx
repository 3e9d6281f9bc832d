import { Skeleton } from '@mantine/core';
import type { ReactNode } from 'react';
import { isSignedOut } from '../api/client';
import type { Preview } from '../api/preview';
import { t } from '../words/translate';
import { ErrorAlert } from './error-alert';

interface Props<Result> {
  readonly from: Preview<Result>;
  /** As a form's `explain`. */
  readonly explain?: Record<string, string>;
  readonly children: (result: Result) => ReactNode;
}

/** The waiting, refused and failed states of a dry run. */
export function PreviewResult<Result>({ from, explain, children }: Props<Result>): ReactNode {
  const { result, refusal, error, refetch } = from;
  if (result) return children(result);
  if (refusal) return <ErrorAlert error={new Error(explain?.[refusal.slug] ?? refusal.message)} />;
  // After a sign-in, the shell loads it again.
  if (error && !isSignedOut(error)) return <ErrorAlert error={error} retry={refetch} />;
  return <Skeleton role="status" aria-label={t('web.common.loading')} aria-busy height={96} radius="md" />;
}
