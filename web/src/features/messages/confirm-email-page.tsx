import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../../api/client';
import { useSignInOptions } from '../../session/sign-in-options';
import { Form } from '../../ui/form';
import { t } from '../../words/translate';
import { AuthLayout, useLinkToken } from '../sign-in/auth-layout';

/** It waits for a press, because mail scanners open every link. */
export default function ConfirmEmailPage(): ReactNode {
  const { studioName } = useSignInOptions();
  const token = useLinkToken();
  const navigate = useNavigate();
  return (
    <AuthLayout title={t('web.messages.confirmEmail.title')}>
      <Form
        submit={t('web.messages.confirmEmail.submit')}
        fullWidth
        done={t('web.messages.confirmEmail.done')}
        send={() => api.POST('/auth/confirm-address', { body: { token } })}
        onDone={() => void navigate('/', { replace: true })}
      >
        <Text>{t('web.messages.confirmEmail.warning', { studioName })}</Text>
      </Form>
    </AuthLayout>
  );
}
