import { Button, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { CopyLink } from '../../ui/copy-link';
import { useSignInOptions } from '../sign-in/auth-layout';

export function InvitationLink({ url, onDone }: { url?: string; onDone: () => void }): ReactNode {
  const { sendsMail } = useSignInOptions();
  return (
    <Stack>
      {url && (
        <>
          <Text>
            {sendsMail ? 'They get a link by mail. You can also send' : 'Send'} them this link to get into
            their account. It works once, within 7 days.
          </Text>
          <CopyLink label="Invitation link" value={url} />
        </>
      )}
      <Button onClick={onDone}>Done</Button>
    </Stack>
  );
}
