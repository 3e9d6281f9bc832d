import { Button, PasswordInput, SegmentedControl, TextInput, useMantineColorScheme } from '@mantine/core';
import { IconLogout } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client';
import { useSignInOptions } from '../../session/sign-in-options';
import { useViewer } from '../../session/viewer';
import { browserZone, zoneName } from '../../time/times';
import { ZoneSelect } from '../../time/zone-select';
import { Form, optionalLabel } from '../../ui/form';
import { useIsPhone } from '../../ui/is-phone';
import { Page, Section } from '../../ui/page';
import { Card } from '../../ui/rows';
import { t } from '../../words/translate';
import { CalendarFeed } from '../messages/calendar-feed';
import { UnconfirmedEmail } from '../messages/unconfirmed-email';
import { YourData } from '../privacy/your-data';
import { NewPasswordInput } from '../sign-in/auth-layout';
import { useSignOut } from '../sign-in/sign-out';

export default function AccountPage(): ReactNode {
  const { me } = useViewer();
  const { auth } = useSignInOptions();
  const phone = useIsPhone();
  const signOut = useSignOut();
  const leave = (
    <Button
      variant="default"
      size="sm"
      leftSection={<IconLogout size={16} />}
      loading={signOut.busy}
      onClick={() => signOut.run()}
    >
      {t('web.common.signOut')}
    </Button>
  );
  return (
    <Page title={t('web.account.title')} subtitle={me.email} width={600} actions={phone && leave}>
      <UnconfirmedEmail />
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
    <Section title={t('web.account.profile.title')}>
      <Card>
        <Form
          submit={t('web.common.save')}
          done={t('web.account.profile.saved')}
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
            label={t('web.common.name')}
            name="displayName"
            autoComplete="name"
            required
            defaultValue={me.displayName}
          />
          <TextInput
            {...optionalLabel(t('web.common.phone'))}
            name="phone"
            type="tel"
            autoComplete="tel"
            defaultValue={me.phone}
          />
          <ZoneSelect
            defaultValue={me.timeZone ?? ''}
            none={t('web.account.profile.studioTimeZoneOption', { zone: zoneName(studio.timeZone) })}
            description={t('web.account.profile.timeZoneHint', { zone: zoneName(browserZone()) })}
          />
        </Form>
      </Card>
    </Section>
  );
}

function Appearance(): ReactNode {
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  return (
    <Section title={t('web.account.appearance.title')}>
      <SegmentedControl
        aria-label={t('web.account.appearance.title')}
        data={[
          { value: 'auto', label: t('web.account.appearance.automatic') },
          { value: 'light', label: t('web.account.appearance.light') },
          { value: 'dark', label: t('web.account.appearance.dark') },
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
    <Section title={t('web.common.password')}>
      <Card>
        <Form
          key={changes}
          submit={t('web.account.password.submit')}
          done={t('web.account.password.changed')}
          send={({ text }) =>
            api.POST('/auth/change-password', {
              body: { currentPassword: text('currentPassword'), newPassword: text('newPassword') },
            })
          }
          onDone={() => setChanges(changes + 1)}
        >
          <PasswordInput
            label={t('web.account.password.current')}
            name="currentPassword"
            autoComplete="current-password"
            required
          />
          <NewPasswordInput label={t('web.account.password.new')} name="newPassword" />
        </Form>
      </Card>
    </Section>
  );
}
