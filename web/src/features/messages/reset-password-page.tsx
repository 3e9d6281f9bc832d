import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api } from '../../api/client';
import { Form } from '../../ui/form';
import { takeDestination } from '../sign-in/destination';
import { AuthLayout, NewPasswordInput, useLinkToken } from '../sign-in/auth-layout';

export default function ResetPasswordPage(): ReactNode {
  const token = useLinkToken();
  const navigate = useNavigate();
  const again = (
    <Anchor component={Link} to="/forgotten-password" inherit underline="always">
      Ask for a new link
    </Anchor>
  );
  return (
    <AuthLayout
      title="Choose a new password"
      subtitle="This signs out your other devices, and ends your calendar address."
      footer={again}
    >
      <Form
        submit="Save and sign in"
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
