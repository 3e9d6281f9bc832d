import { Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client';
import { useSession } from '../../session/session';
import { useSignInOptions } from '../../session/sign-in-options';
import { Form } from '../../ui/form';
import { t } from '../../words/translate';
import { AuthLayout, EmailInput } from '../sign-in/auth-layout';
import { keepDestination, useDestination } from '../sign-in/destination';
import { BackToSignIn, ReturnToDestination } from '../sign-in/return-to-destination';

export default function ForgottenPasswordPage(): ReactNode {
  const { studioName, sendsMail } = useSignInOptions();
  const { user, owner } = useSession().data ?? {};
  const destination = useDestination();
  // They have chosen a password in the tab that the mail opened.
  if (user && destination) return <ReturnToDestination />;

  return (
    <AuthLayout
      title={t('web.messages.forgottenPassword.title')}
      footer={<BackToSignIn>{t('web.messages.forgottenPassword.backToSignIn')}</BackToSignIn>}
    >
      {sendsMail ? (
        <AskForLink destination={owner ? undefined : destination} />
      ) : (
        <Text>{t('web.messages.forgottenPassword.askStudio', { studioName })}</Text>
      )}
      {owner && !user && <Text>{t('web.messages.forgottenPassword.keepTabOpen')}</Text>}
    </AuthLayout>
  );
}

function AskForLink({ destination }: { destination?: string }): ReactNode {
  const [asked, setAsked] = useState(false);
  if (asked) {
    return <Text role="status">{t('web.messages.forgottenPassword.linkSent')}</Text>;
  }
  return (
    <Form
      submit={t('web.messages.forgottenPassword.submit')}
      fullWidth
      send={({ text }) => api.POST('/auth/password-reset', { body: { email: text('email') } })}
      onDone={() => {
        keepDestination(destination);
        setAsked(true);
      }}
    >
      <EmailInput returning />
    </Form>
  );
}
