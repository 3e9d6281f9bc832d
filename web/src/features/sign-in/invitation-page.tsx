import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../../api/client';
import { Form } from '../../ui/form';
import { AuthLayout, NewPasswordInput, useLinkToken, useSignInOptions } from './auth-layout';
import { FirebaseForm } from './lazy-firebase-form';

export default function InvitationPage(): ReactNode {
  const { studioName, firebase } = useSignInOptions();
  const token = useLinkToken();
  const navigate = useNavigate();
  const enter = (): void => void navigate('/', { replace: true });
  return (
    <AuthLayout
      title={`Welcome to ${studioName}`}
      subtitle={firebase ? 'Choose how you will sign in.' : 'Choose a password for your account.'}
    >
      {firebase ? (
        <FirebaseForm
          config={firebase}
          submit="Save and sign in"
          creates
          exchange={({ idToken }) => api.POST('/auth/set-password', { body: { token, idToken } })}
          onDone={enter}
        />
      ) : (
        <Form
          submit="Save and sign in"
          fullWidth
          changesSession
          send={({ text }) => api.POST('/auth/set-password', { body: { token, password: text('password') } })}
          onDone={enter}
        >
          <NewPasswordInput />
        </Form>
      )}
    </AuthLayout>
  );
}
