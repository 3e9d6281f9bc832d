import { Center, Loader } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reading } from '../api/read';
import { Problem } from '../ui/problem';
import { t } from '../words/translate';

export function Splash({ waitingFor }: { waitingFor?: Reading<unknown> }): ReactNode {
  return (
    <Center component="main" mih="100dvh" p="md">
      {waitingFor?.error ? (
        <Problem error={waitingFor.error} retry={waitingFor.refetch} />
      ) : (
        <Loader role="status" aria-label={t('web.common.loading')} aria-busy />
      )}
    </Center>
  );
}
