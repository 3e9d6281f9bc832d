import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../../api/client';
import { Form } from '../../ui/form';
import { AuthLayout, useLinkToken, useSignInOptions } from '../sign-in/auth-layout';

/** It waits for a press, because mail scanners open every link. */
export default function ConfirmAddressPage(): ReactNode {
  const { studioName } = useSignInOptions();
  const token = useLinkToken();
  const navigate = useNavigate();
  return (
    <AuthLayout title="Confirm your address">
      <Form
        submit="Confirm"
        fullWidth
        done="Your address is confirmed."
        send={() => api.POST('/auth/confirm-address', { body: { token } })}
        onDone={() => void navigate('/', { replace: true })}
      >
        <Text>Confirm only if the account at {studioName} is yours.</Text>
      </Form>
    </AuthLayout>
  );
}
