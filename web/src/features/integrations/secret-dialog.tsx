import { Button, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { CopyLink } from '../../ui/copy-link';
import { Dialog } from '../../ui/dialog';
import { Form, type FormProps } from '../../ui/form';
import { t } from '../../words/translate';

interface Props extends Pick<FormProps<string>, 'send' | 'submit' | 'children'> {
  readonly title: string;
  /** What the secret is called, and what to do with it. */
  readonly label: string;
  readonly advice: string;
  readonly onClose: () => void;
}

/** A form whose answer is a secret, which then takes its place: the server never shows it again. */
export function SecretDialog({ title, label, advice, onClose, ...form }: Props): ReactNode {
  const [secret, setSecret] = useState<string>();
  const back = (
    <Button variant="default" onClick={onClose}>
      {t('web.common.back')}
    </Button>
  );
  return (
    <Dialog title={title} onClose={onClose}>
      {secret === undefined ? (
        <Form {...form} onDone={setSecret} secondary={back} />
      ) : (
        <Stack>
          <Text role="status">
            {t('web.integrations.secretShownOnce')} {advice}
          </Text>
          <CopyLink label={label} value={secret} />
          <Button onClick={onClose}>{t('web.common.done')}</Button>
        </Stack>
      )}
    </Dialog>
  );
}
