import { sendEmailVerification, sendPasswordResetEmail } from '@firebase/auth';
import { Alert, Anchor, Button, PasswordInput } from '@mantine/core';
import { IconBrandGoogle } from '@tabler/icons-react';
import { type ReactNode, useEffect, useState } from 'react';
import { api, isRefusal, type Schemas } from '../../api/client';
import { type Fields, Form } from '../../ui/form';
import { t } from '../../words/translate';
import { EmailInput, NewPasswordInput } from './auth-layout';
import {
  connect,
  existingAccount,
  googleAccount,
  throwReadableError,
  newAccount,
  preparePopUp,
} from './firebase-account';

interface Props {
  readonly config: Schemas['FirebaseConfig'];
  readonly submit: string;
  /** Makes the account, where signing in expects one. */
  readonly creates?: boolean;
  /** Trades Firebase's token for a session. By default, as a plain sign-in. */
  readonly exchange?: (account: { idToken: string; email: string }, fields: Fields) => Promise<unknown>;
  readonly onDone?: () => void;
  readonly before?: ReactNode;
  readonly after?: ReactNode;
}

const signIn: NonNullable<Props['exchange']> = ({ idToken }, { optional }) =>
  api.POST('/auth/firebase', { body: { idToken, displayName: optional('displayName') } });

export default function FirebaseForm({
  config,
  submit,
  creates,
  exchange = signIn,
  onDone,
  before,
  after,
}: Props): ReactNode {
  const [notice, setNotice] = useState<string>();
  const [popUpReady, setPopUpReady] = useState(false);
  useEffect(() => void preparePopUp(config).finally(() => setPopUpReady(true)), [config]);

  /** Answers with what the person has to do next, or with nothing once they are in. */
  const send = async (fields: Fields): Promise<string | undefined> => {
    setNotice(undefined);
    const auth = connect(config);
    const [email, password] = [fields.text('email').trim(), fields.text('password')];
    if (fields.checked('forgot')) {
      await sendPasswordResetEmail(auth, email);
      return t('web.signIn.firebase.resetLinkSent', { email });
    }

    const withPassword = creates ? newAccount : existingAccount;
    const account = await (fields.checked('google')
      ? googleAccount(auth)
      : withPassword(auth, email, password, fields.optional('displayName')));
    try {
      await exchange({ idToken: await account.getIdToken(true), email: account.email ?? email }, fields);
      return undefined;
    } catch (error) {
      if (!isRefusal(error, 'email-not-verified')) throw error;
      await sendEmailVerification(account);
      return t('web.signIn.firebase.verificationLinkSent', {
        email: account.email ?? email,
        buttonLabel: submit,
      });
    }
  };

  return (
    <Form
      submit={submit}
      fullWidth
      changesSession
      send={(fields) => send(fields).catch(throwReadableError)}
      onDone={(next) => (next ? setNotice(next) : onDone?.())}
      below={
        <>
          <Button
            type="submit"
            name="google"
            formNoValidate
            loading={!popUpReady}
            variant="default"
            leftSection={<IconBrandGoogle size={18} />}
          >
            {t('web.signIn.firebase.continueWithGoogle')}
          </Button>
          {!creates && (
            <Anchor component="button" type="submit" name="forgot" formNoValidate size="sm" ta="center">
              {t('web.signIn.firebase.forgotPassword')}
            </Anchor>
          )}
        </>
      }
    >
      {before}
      <EmailInput returning={!creates} />
      {creates ? (
        <NewPasswordInput />
      ) : (
        <PasswordInput
          label={t('web.common.password')}
          name="password"
          autoComplete="current-password"
          required
        />
      )}
      {after}
      {notice && <Alert>{notice}</Alert>}
    </Form>
  );
}
