import { Button, Divider, Switch, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Link, Navigate } from 'react-router';
import { api } from '../../api/client';
import { queryClient } from '../../api/query-client';
import { useSignInOptions } from '../../session/sign-in-options';
import { browserZone } from '../../time/times';
import { ZoneSelect } from '../../time/zone-select';
import { type Fields, Form } from '../../ui/form';
import { t } from '../../words/translate';
import { WeeklyHoursEditor, WORKING_WEEK } from '../hours/weekly-hours-editor';
import { AuthLayout, EmailInput, NewPasswordInput, useLinkToken } from './auth-layout';
import { FirebaseForm } from './lazy-firebase-form';

export default function SetUpPage(): ReactNode {
  const { needsSetUp, firebase } = useSignInOptions();
  const token = useLinkToken();
  const [trainsPeople, setTrainsPeople] = useState(true);
  const [weeklyHours, setWeeklyHours] = useState(WORKING_WEEK);
  const [done, setDone] = useState(false);

  if (done) return <Navigate to="/welcome" replace />;
  if (!needsSetUp) {
    return (
      <AuthLayout title={t('web.signIn.setUp.alreadyDone')}>
        <Button component={Link} to="/" fullWidth>
          {t('web.signIn.setUp.goToStudio')}
        </Button>
      </AuthLayout>
    );
  }

  const setUp = (
    credentials: { email: string; password?: string; idToken?: string },
    { text }: Fields,
  ): Promise<unknown> =>
    api.POST('/auth/set-up', {
      body: {
        ...credentials,
        token,
        studioName: text('studioName'),
        timeZone: text('timeZone'),
        displayName: text('displayName'),
        trainsPeople,
        weeklyHours: trainsPeople ? weeklyHours : undefined,
      },
    });
  const finish = (): void => {
    void queryClient.invalidateQueries({ queryKey: ['/auth/options'] });
    setDone(true);
  };

  const names = (
    <>
      <TextInput
        label={t('web.signIn.setUp.studioName')}
        name="studioName"
        autoComplete="organization"
        required
      />
      <ZoneSelect defaultValue={browserZone()} description={t('web.signIn.setUp.timeZoneHint')} />
      <Divider />
      <TextInput label={t('web.signIn.setUp.yourName')} name="displayName" autoComplete="name" required />
    </>
  );
  const hours = (
    <>
      <Divider />
      <Switch
        label={t('web.signIn.setUp.trainsPeople')}
        checked={trainsPeople}
        onChange={(event) => setTrainsPeople(event.currentTarget.checked)}
      />
      {trainsPeople && (
        <div>
          <Text size="sm" c="dimmed">
            {t('web.signIn.setUp.weeklyHoursHint')}
          </Text>
          <WeeklyHoursEditor value={weeklyHours} onChange={setWeeklyHours} />
        </div>
      )}
    </>
  );
  return (
    <AuthLayout title={t('web.signIn.setUp.title')} subtitle={t('web.signIn.setUp.subtitle')} width={600}>
      {firebase ? (
        <FirebaseForm
          config={firebase}
          submit={t('web.signIn.setUp.submit')}
          creates
          exchange={setUp}
          onDone={finish}
          before={names}
          after={hours}
        />
      ) : (
        <Form
          submit={t('web.signIn.setUp.submit')}
          fullWidth
          changesSession
          send={(fields) => setUp({ email: fields.text('email'), password: fields.text('password') }, fields)}
          onDone={finish}
        >
          {names}
          <EmailInput />
          <NewPasswordInput />
          {hours}
        </Form>
      )}
    </AuthLayout>
  );
}
