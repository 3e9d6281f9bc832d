import { Divider, SimpleGrid, Switch, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../api/client';
import { useViewer } from '../../session/viewer';
import { ZoneSelect } from '../../time/zone-select';
import { CopyLink } from '../../ui/copy-link';
import { type Fields, Form } from '../../ui/form';
import { Page } from '../../ui/page';
import { Card } from '../../ui/rows';
import { t } from '../../words/translate';

const NUMBERS = [
  ['freeCancelHours', t('web.studio.settings.freeCancelHours'), t('web.studio.settings.freeCancelHoursHint')],
  ['lateCancelBonus', t('web.studio.settings.lateCancelBonus'), t('web.studio.settings.lateCancelBonusHint')],
  [
    'bookingHorizonWeeks',
    t('web.studio.settings.bookingHorizon'),
    t('web.studio.settings.bookingHorizonHint'),
  ],
  ['minNoticeMinutes', t('web.studio.settings.minNotice'), t('web.studio.settings.minNoticeHint')],
  ['reminderHours', t('web.studio.settings.reminder'), t('web.studio.settings.reminderHint')],
] as const;

/** Left empty, each is no limit. */
const FAIR_SHARES = [
  ['classBookingOpensDays', t('web.studio.settings.bookingOpens'), t('web.studio.settings.bookingOpensHint')],
  ['maxBookingsPerWeek', t('web.studio.settings.weeklyLimit'), t('web.studio.settings.weeklyLimitHint')],
] as const;

const save = ({ text, optional, number, checked }: Fields): Promise<unknown> =>
  api.PATCH('/studio', {
    body: {
      name: text('name'),
      timeZone: text('timeZone'),
      selfSignUp: checked('selfSignUp'),
      ...Object.fromEntries(NUMBERS.map(([name]) => [name, number(name)])),
      ...Object.fromEntries(FAIR_SHARES.map(([name]) => [name, optional(name) ? number(name) : null])),
    },
  });

export default function SettingsPage(): ReactNode {
  const { studio } = useViewer();
  return (
    <Page title={t('web.studio.settings.title')} subtitle={t('web.studio.settings.subtitle')}>
      <Card>
        <Form submit={t('web.common.save')} done={t('web.studio.settings.done')} send={save}>
          <SimpleGrid cols={{ base: 1, xs: 2 }}>
            <TextInput
              label={t('web.studio.settings.studioName')}
              name="name"
              required
              defaultValue={studio.name}
            />
            <ZoneSelect defaultValue={studio.timeZone} />
          </SimpleGrid>
          <Switch
            label={t('web.studio.settings.selfSignUp')}
            description={t('web.studio.settings.selfSignUpHint')}
            name="selfSignUp"
            defaultChecked={studio.selfSignUp}
          />
          <Divider />
          <SimpleGrid cols={{ base: 1, xs: 2 }}>
            {NUMBERS.map(([name, label, description]) => (
              <TextInput
                key={name}
                type="number"
                min={0}
                required
                {...{ name, label, description }}
                defaultValue={studio[name]}
              />
            ))}
          </SimpleGrid>
          <Divider />
          <SimpleGrid cols={{ base: 1, xs: 2 }}>
            {FAIR_SHARES.map(([name, label, description]) => (
              <TextInput
                key={name}
                type="number"
                min={1}
                placeholder={t('web.studio.settings.noLimit')}
                {...{ name, label, description }}
                defaultValue={studio[name]}
              />
            ))}
          </SimpleGrid>
        </Form>
      </Card>
      <Card>
        <CopyLink label={t('web.studio.linkToShare')} value={location.origin} />
      </Card>
    </Page>
  );
}
