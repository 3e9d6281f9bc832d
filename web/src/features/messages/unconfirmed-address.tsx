import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../api/client';
import { useViewer } from '../../shell/viewer';
import { Form } from '../../ui/form';
import { Section } from '../../ui/page';
import { Card } from '../../ui/rows';
import { useSignInOptions } from '../sign-in/auth-layout';

export function UnconfirmedAddress(): ReactNode {
  const { me } = useViewer();
  const { sendsMail } = useSignInOptions();
  if (me.emailConfirmed || !sendsMail) return null;
  return (
    <Section title="Your address">
      <Card>
        <Form
          submit="Send the link again"
          done="The link is on its way."
          send={() => api.POST('/users/current/confirmation-mail')}
        >
          <Text>{me.email} is not confirmed yet. Open the link in the mail that was sent to it.</Text>
        </Form>
      </Card>
    </Section>
  );
}
