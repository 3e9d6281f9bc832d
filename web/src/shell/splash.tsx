import { Center, Loader } from '@mantine/core';
import type { ReactNode } from 'react';
import type { QueryResult } from '../api/read';
import { ErrorAlert } from '../ui/error-alert';
import { t } from '../words/translate';

export function Splash({ waitingFor }: { waitingFor?: QueryResult<unknown> }): ReactNode {
  return (
    <Center component="main" mih="100dvh" p="md">
      {waitingFor?.error ? (
        <ErrorAlert error={waitingFor.error} retry={waitingFor.refetch} />
      ) : (
        <Loader role="status" aria-label={t('web.common.loading')} aria-busy />
      )}
    </Center>
  );
}
