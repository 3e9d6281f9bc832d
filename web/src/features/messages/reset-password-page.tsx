import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api } from '../../api/client';
import { Form } from '../../ui/form';
import { t } from '../../words/translate';
import { AuthLayout, NewPasswordInput, useLinkToken } from '../sign-in/auth-layout';
import { takeDestination } from '../sign-in/destination';

export default function ResetPasswordPage(): ReactNode {
  const token = useLinkToken();
  const navigate = useNavigate();
  const again = (
    <Anchor component={Link} to="/forgotten-password" inherit underline="always">
      {t('web.messages.resetPassword.askForNewLink')}
    </Anchor>
  );
  return (
    <AuthLayout
      title={t('web.messages.resetPassword.title')}
      subtitle={t('web.messages.resetPassword.subtitle')}
      footer={again}
    >
      <Form
        submit={t('web.messages.resetPassword.submit')}
        fullWidth
        changesSession
        send={({ text }) => api.POST('/auth/set-password', { body: { token, password: text('password') } })}
        onDone={() => void navigate(takeDestination() ?? '/', { replace: true })}
      >
        <NewPasswordInput />
      </Form>
    </AuthLayout>
  );
}
