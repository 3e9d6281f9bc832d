import { Alert, Button } from '@mantine/core';
import { IconAlertCircle, IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { InterruptedError } from '../api/client';
import { t } from '../words/translate';

export function ErrorAlert({ error, retry }: { error: Error | null; retry?: () => unknown }): ReactNode {
  if (!error?.message) return null;
  const failed = !(error instanceof InterruptedError);
  return (
    <Alert color={failed ? 'red' : 'gray'} icon={failed ? <IconAlertCircle /> : <IconInfoCircle />}>
      <div>{error.message}</div>
      {retry && (
        <Button variant="default" size="sm" mt="sm" onClick={() => void retry()}>
          {t('web.common.tryAgain')}
        </Button>
      )}
    </Alert>
  );
}
