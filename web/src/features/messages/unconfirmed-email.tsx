import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../api/client';
import { useSignInOptions } from '../../session/sign-in-options';
import { useViewer } from '../../session/viewer';
import { Form } from '../../ui/form';
import { Section } from '../../ui/page';
import { Card } from '../../ui/rows';
import { t } from '../../words/translate';

export function UnconfirmedEmail(): ReactNode {
  const { me } = useViewer();
  const { sendsMail } = useSignInOptions();
  if (me.emailConfirmed || !sendsMail) return null;
  return (
    <Section title={t('web.messages.unconfirmedEmail.title')}>
      <Card>
        <Form
          submit={t('web.messages.unconfirmedEmail.submit')}
          done={t('web.messages.unconfirmedEmail.done')}
          send={() => api.POST('/users/current/confirmation-mail')}
        >
          <Text>{t('web.messages.unconfirmedEmail.explanation', { email: me.email })}</Text>
        </Form>
      </Card>
    </Section>
  );
}
