import { Skeleton } from '@mantine/core';
import type { ReactNode } from 'react';
import { isSignedOut } from '../api/client';
import type { Preview } from '../api/preview';
import { t } from '../words/translate';
import { Problem } from './problem';

interface Props<Answer> {
  readonly from: Preview<Answer>;
  /** As a form's `explain`. */
  readonly explain?: Record<string, string>;
  readonly children: (answer: Answer) => ReactNode;
}

/** The waiting, refused and failed states of a dry run. */
export function Previewed<Answer>({ from, explain, children }: Props<Answer>): ReactNode {
  const { answer, refusal, error, refetch } = from;
  if (answer) return children(answer);
  if (refusal) return <Problem error={new Error(explain?.[refusal.slug] ?? refusal.message)} />;
  // After a sign-in, the shell loads it again.
  if (error && !isSignedOut(error)) return <Problem error={error} retry={refetch} />;
  return <Skeleton role="status" aria-label={t('web.common.loading')} aria-busy height={96} radius="md" />;
}
