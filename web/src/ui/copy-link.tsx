import { Button, Group, TextInput } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { t } from '../words/translate';

export function CopyLink({ label, value }: { label: string; value: string }): ReactNode {
  const { copy, copied, error } = useClipboard();
  return (
    <Group gap="xs" align="start" wrap="nowrap">
      <TextInput
        label={label}
        value={value}
        readOnly
        flex={1}
        error={error && t('web.errors.copyRefused')}
        onFocus={(event) => event.currentTarget.select()}
      />
      <Button variant="default" mt={28} onClick={() => copy(value)}>
        {copied ? t('web.common.copied') : t('web.common.copy')}
      </Button>
    </Group>
  );
}
