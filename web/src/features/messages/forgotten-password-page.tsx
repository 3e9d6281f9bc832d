import { Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client';
import { useSession } from '../../api/session';
import { Form } from '../../ui/form';
import { keepDestination, useDestination } from '../sign-in/destination';
import { AuthLayout, EmailInput, useSignInOptions } from '../sign-in/auth-layout';
import { BackToSignIn, ReturnToDestination } from '../sign-in/return-to-destination';

export default function ForgottenPasswordPage(): ReactNode {
  const { studioName, sendsMail } = useSignInOptions();
  const { user, owner } = useSession().data ?? {};
  const destination = useDestination();
  // They have chosen a password in the tab that the mail opened.
  if (user && destination) return <ReturnToDestination />;

  return (
    <AuthLayout title="Forgotten password" footer={<BackToSignIn>Back to signing in</BackToSignIn>}>
      {sendsMail ? (
        <AskForLink destination={owner ? undefined : destination} />
      ) : (
        <Text>Ask {studioName} for a link to choose a new password.</Text>
      )}
      {owner && !user && <Text>Keep this tab open: what you chose and typed is waiting here.</Text>}
    </AuthLayout>
  );
}

function AskForLink({ destination }: { destination?: string }): ReactNode {
  const [asked, setAsked] = useState(false);
  if (asked) {
    return (
      <Text role="status">If the studio has this address, a link is on its way. It works for an hour.</Text>
    );
  }
  return (
    <Form
      submit="Mail me a link"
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
