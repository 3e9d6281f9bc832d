import { Alert, Anchor, Code, PasswordInput, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { createPath, Link, useLocation } from 'react-router';
import { api } from '../../api/client';
import { useSession } from '../../session/session';
import { useSignInOptions } from '../../session/sign-in-options';
import { Form } from '../../ui/form';
import { rich, t } from '../../words/translate';
import { AuthLayout, EmailInput } from './auth-layout';
import { withDestination } from './destination';
import { FirebaseForm } from './lazy-firebase-form';

export function SignInPage(): ReactNode {
  const { studioName, needsSetUp, signUpOpen, firebase } = useSignInOptions();
  const { owner, refused } = useSession().data ?? {};
  const here = createPath(useLocation());
  if (needsSetUp) {
    return (
      <AuthLayout title={t('web.signIn.notSetUp.title')}>
        <Text>{rich('web.signIn.notSetUp.hint', { code: (text) => <Code>{text}</Code> })}</Text>
      </AuthLayout>
    );
  }

  const signUp = rich('web.signIn.offerSignUp', {
    link: (text) => (
      <Anchor component={Link} to={withDestination(here, '/sign-up')} inherit underline="always">
        {text}
      </Anchor>
    ),
  });
  return (
    <AuthLayout title={studioName} subtitle={t('web.signIn.subtitle')} footer={signUpOpen && signUp}>
      {owner && (
        <Alert color="yellow" title={t('web.signIn.expired.title')}>
          {refused && `${t('web.signIn.expired.nothingChanged')} `}
          {t('web.signIn.expired.signInAgain')}
        </Alert>
      )}
      {firebase ? (
        <FirebaseForm config={firebase} submit={t('web.signIn.submit')} />
      ) : (
        <Form
          submit={t('web.signIn.submit')}
          fullWidth
          changesSession
          send={({ text }) =>
            api.POST('/auth/sign-in', { body: { email: text('email'), password: text('password') } })
          }
        >
          <EmailInput returning />
          <PasswordInput
            label={t('web.common.password')}
            name="password"
            autoComplete="current-password"
            required
          />
          <Anchor
            component={Link}
            to={withDestination(here, '/forgotten-password')}
            size="sm"
            w="fit-content"
          >
            {t('web.signIn.forgottenPassword')}
          </Anchor>
        </Form>
      )}
    </AuthLayout>
  );
}
