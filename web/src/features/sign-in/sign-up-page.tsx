import { Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../api/client';
import { useSession } from '../../api/session';
import { Form } from '../../ui/form';
import { AuthLayout, EmailInput, NewPasswordInput, useSignInOptions } from './auth-layout';
import { FirebaseForm } from './lazy-firebase-form';
import { BackToSignIn, ReturnToDestination } from './return-to-destination';

export default function SignUpPage(): ReactNode {
  const { studioName, signUpOpen, firebase } = useSignInOptions();
  if (useSession().data?.user) return <ReturnToDestination />;

  const name = <TextInput label="Name" name="displayName" autoComplete="name" required />;
  const signIn = (
    <>
      Already have an account? <BackToSignIn>Sign in</BackToSignIn>
    </>
  );
  return (
    <AuthLayout title="Create your account" subtitle={studioName} footer={signIn}>
      {!signUpOpen ? (
        <Text>This studio adds its members itself. Ask it for an invitation.</Text>
      ) : firebase ? (
        <FirebaseForm config={firebase} submit="Sign up" creates before={name} />
      ) : (
        <Form
          submit="Sign up"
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
