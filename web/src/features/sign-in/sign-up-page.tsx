import { Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../api/client';
import { useSession } from '../../session/session';
import { useSignInOptions } from '../../session/sign-in-options';
import { Form } from '../../ui/form';
import { rich, t } from '../../words/translate';
import { AuthLayout, EmailInput, NewPasswordInput } from './auth-layout';
import { FirebaseForm } from './lazy-firebase-form';
import { BackToSignIn, ReturnToDestination } from './return-to-destination';

export default function SignUpPage(): ReactNode {
  const { studioName, signUpOpen, firebase } = useSignInOptions();
  if (useSession().data?.user) return <ReturnToDestination />;

  const name = <TextInput label={t('web.common.name')} name="displayName" autoComplete="name" required />;
  const signIn = rich('web.signIn.signUp.offerSignIn', {
    link: (text) => <BackToSignIn>{text}</BackToSignIn>,
  });
  return (
    <AuthLayout title={t('web.signIn.signUp.title')} subtitle={studioName} footer={signIn}>
      {!signUpOpen ? (
        <Text>{t('web.signIn.signUp.closed')}</Text>
      ) : firebase ? (
        <FirebaseForm config={firebase} submit={t('web.signIn.signUp.submit')} creates before={name} />
      ) : (
        <Form
          submit={t('web.signIn.signUp.submit')}
          fullWidth
          changesSession
          send={({ text }) =>
            api.POST('/auth/sign-up', {
              body: { displayName: text('displayName'), email: text('email'), password: text('password') },
            })
          }
        >
          {name}
          <EmailInput />
          <NewPasswordInput />
        </Form>
      )}
    </AuthLayout>
  );
}
