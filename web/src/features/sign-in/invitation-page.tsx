import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../../api/client';
import { useSignInOptions } from '../../session/sign-in-options';
import { Form } from '../../ui/form';
import { t } from '../../words/translate';
import { AuthLayout, NewPasswordInput, useLinkToken } from './auth-layout';
import { FirebaseForm } from './lazy-firebase-form';

export default function InvitationPage(): ReactNode {
  const { studioName, firebase } = useSignInOptions();
  const token = useLinkToken();
  const navigate = useNavigate();
  const enter = (): void => void navigate('/', { replace: true });
  return (
    <AuthLayout
      title={t('web.signIn.invitation.title', { studioName })}
      subtitle={
        firebase ? t('web.signIn.invitation.chooseMethod') : t('web.signIn.invitation.choosePassword')
      }
    >
      {firebase ? (
        <FirebaseForm
          config={firebase}
          submit={t('web.signIn.invitation.submit')}
          creates
          exchange={({ idToken }) => api.POST('/auth/set-password', { body: { token, idToken } })}
          onDone={enter}
        />
      ) : (
        <Form
          submit={t('web.signIn.invitation.submit')}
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
