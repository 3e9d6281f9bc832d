import { Button, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSignInOptions } from '../../session/sign-in-options';
import { CopyLink } from '../../ui/copy-link';
import { t } from '../../words/translate';

export function InvitationLink({ url, onDone }: { url?: string; onDone: () => void }): ReactNode {
  const { sendsMail } = useSignInOptions();
  return (
    <Stack>
      {url && (
        <>
          <Text>
            {sendsMail ? t('web.people.invitation.mailedOrSendLink') : t('web.people.invitation.sendLink')}
          </Text>
          <CopyLink label={t('web.people.invitation.link')} value={url} />
        </>
      )}
      <Button onClick={onDone}>{t('web.common.done')}</Button>
    </Stack>
  );
}
