import { Button, Divider, Switch, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Link, Navigate } from 'react-router';
import { cache } from '../../api/cache';
import { api } from '../../api/client';
import { browserZone } from '../../time/times';
import { ZoneSelect } from '../../time/zone-select';
import { type Fields, Form } from '../../ui/form';
import { WeeklyHoursEditor, WORKING_WEEK } from '../hours/weekly-hours-editor';
import { AuthLayout, EmailInput, NewPasswordInput, useLinkToken, useSignInOptions } from './auth-layout';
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
      <AuthLayout title="This studio is already set up">
        <Button component={Link} to="/" fullWidth>
          Go to the studio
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
    void cache.invalidateQueries({ queryKey: ['/auth/options'] });
    setDone(true);
  };

  const names = (
    <>
      <TextInput label="Studio name" name="studioName" autoComplete="organization" required />
      <ZoneSelect
        defaultValue={browserZone()}
        description="Where the studio is. Everyone sees times on this clock."
      />
      <Divider />
      <TextInput label="Your name" name="displayName" autoComplete="name" required />
    </>
  );
  const hours = (
    <>
      <Divider />
      <Switch
        label="I train people myself"
        checked={trainsPeople}
        onChange={(event) => setTrainsPeople(event.currentTarget.checked)}
      />
      {trainsPeople && (
        <div>
          <Text size="sm" c="dimmed">
            People can book you during these weekly hours.
          </Text>
          <WeeklyHoursEditor value={weeklyHours} onChange={setWeeklyHours} />
        </div>
      )}
    </>
  );
  return (
    <AuthLayout
      title="Set up your studio"
      subtitle="It takes a minute, and you can change all of it later."
      width={600}
    >
      {firebase ? (
        <FirebaseForm
          config={firebase}
          submit="Create studio"
          creates
          exchange={setUp}
          onDone={finish}
          before={names}
          after={hours}
        />
      ) : (
        <Form
          submit="Create studio"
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
