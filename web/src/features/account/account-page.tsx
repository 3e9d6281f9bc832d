import { Button, PasswordInput, SegmentedControl, TextInput, useMantineColorScheme } from '@mantine/core';
import { IconLogout } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client';
import { useViewer } from '../../shell/viewer';
import { browserZone, zoneName } from '../../time/times';
import { ZoneSelect } from '../../time/zone-select';
import { Form } from '../../ui/form';
import { Page, Section } from '../../ui/page';
import { usePhone } from '../../ui/phone';
import { Card } from '../../ui/rows';
import { YourData } from '../privacy/your-data';
import { CalendarFeed } from '../messages/calendar-feed';
import { UnconfirmedAddress } from '../messages/unconfirmed-address';
import { NewPasswordInput, useSignInOptions } from '../sign-in/auth-layout';
import { useSignOut } from '../sign-in/sign-out';

export default function AccountPage(): ReactNode {
  const { me } = useViewer();
  const { auth } = useSignInOptions();
  const phone = usePhone();
  const signOut = useSignOut();
  const leave = (
    <Button
      variant="default"
      size="sm"
      leftSection={<IconLogout size={16} />}
      loading={signOut.busy}
      onClick={() => signOut.run()}
    >
      Sign out
    </Button>
  );
  return (
    <Page title="Account" subtitle={me.email} width={600} actions={phone && leave}>
      <UnconfirmedAddress />
      <Profile />
      <CalendarFeed />
      <Appearance />
      {auth === 'local' && <Password />}
      <YourData />
    </Page>
  );
}

function Profile(): ReactNode {
  const { me, studio } = useViewer();
  return (
    <Section title="Profile">
      <Card>
        <Form
          submit="Save"
          done="Your profile is saved."
          send={({ text, optional }) =>
            api.PATCH('/users/{uuid}', {
              params: { path: { uuid: me.uuid } },
              body: {
                displayName: text('displayName'),
                phone: optional('phone') ?? null,
                timeZone: optional('timeZone') ?? null,
              },
            })
          }
        >
          <TextInput
            label="Name"
            name="displayName"
            autoComplete="name"
            required
            defaultValue={me.displayName}
          />
          <TextInput
            label="Phone (optional)"
            name="phone"
            type="tel"
            autoComplete="tel"
            defaultValue={me.phone}
          />
          <ZoneSelect
            defaultValue={me.timeZone ?? ''}
            none={`The studio’s (${zoneName(studio.timeZone)})`}
            description={`For times here and in your mails. This device is in ${zoneName(browserZone())}.`}
          />
        </Form>
      </Card>
    </Section>
  );
}

function Appearance(): ReactNode {
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  return (
    <Section title="Appearance">
      <SegmentedControl
        aria-label="Appearance"
        data={[
          { value: 'auto', label: 'Automatic' },
          { value: 'light', label: 'Light' },
          { value: 'dark', label: 'Dark' },
        ]}
        value={colorScheme}
        onChange={setColorScheme}
      />
    </Section>
  );
}

function Password(): ReactNode {
  const [changes, setChanges] = useState(0);
  return (
    <Section title="Password">
      <Card>
        <Form
          key={changes}
          submit="Change password"
          done="Your password is changed, and your other devices are signed out."
          send={({ text }) =>
            api.POST('/auth/change-password', {
              body: { currentPassword: text('currentPassword'), newPassword: text('newPassword') },
            })
          }
          onDone={() => setChanges(changes + 1)}
        >
          <PasswordInput
            label="Current password"
            name="currentPassword"
            autoComplete="current-password"
            required
          />
          <NewPasswordInput label="New password" name="newPassword" />
        </Form>
      </Card>
    </Section>
  );
}
