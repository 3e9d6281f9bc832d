import { Alert, Anchor, Code, PasswordInput, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { createPath, Link, useLocation } from 'react-router';
import { api } from '../../api/client';
import { useSession } from '../../api/session';
import { Form } from '../../ui/form';
import { withDestination } from './destination';
import { AuthLayout, EmailInput, useSignInOptions } from './auth-layout';
import { FirebaseForm } from './lazy-firebase-form';

export function SignInPage(): ReactNode {
  const { studioName, needsSetUp, signUpOpen, firebase } = useSignInOptions();
  const { owner, refused } = useSession().data ?? {};
  const here = createPath(useLocation());
  if (needsSetUp) {
    return (
      <AuthLayout title="This studio is not set up yet">
        <Text>
          If it is yours, open the set-up link that <Code>spotter serve</Code> printed when it started.
          Starting it again prints a new one.
        </Text>
      </AuthLayout>
    );
  }

  const signUp = (
    <>
      New here?{' '}
      <Anchor component={Link} to={withDestination(here, '/sign-up')} inherit underline="always">
        Sign up
      </Anchor>
    </>
  );
  return (
    <AuthLayout
      title={studioName}
      subtitle="Sign in to book and manage your trainings."
      footer={signUpOpen && signUp}
    >
      {owner && (
        <Alert color="yellow" title="Your sign-in has run out">
          {refused && 'Nothing was booked or changed. '}
          Sign in again to carry on with what you chose and typed.
        </Alert>
      )}
      {firebase ? (
        <FirebaseForm config={firebase} submit="Sign in" />
      ) : (
        <Form
          submit="Sign in"
          fullWidth
          changesSession
          send={({ text }) =>
            api.POST('/auth/sign-in', { body: { email: text('email'), password: text('password') } })
          }
        >
          <EmailInput returning />
          <PasswordInput label="Password" name="password" autoComplete="current-password" required />
          <Anchor
            component={Link}
            to={withDestination(here, '/forgotten-password')}
            size="sm"
            w="fit-content"
          >
            Forgotten your password?
          </Anchor>
        </Form>
      )}
    </AuthLayout>
  );
}
