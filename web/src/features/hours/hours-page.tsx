import { Divider, SimpleGrid, TextInput } from '@mantine/core';
import { Fragment, type ReactNode, useState } from 'react';
import { api, type Schemas } from '../../api/client';
import { useGet } from '../../api/read';
import { ZoneSelect } from '../../time/zone-select';
import { Form } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { Card } from '../../ui/rows';
import { t } from '../../words/translate';
import { SelectedTrainer } from '../pickers/selected-trainer';
import { TimeOff } from './time-off';
import { WeeklyHoursEditor } from './weekly-hours-editor';

export default function HoursPage(): ReactNode {
  return (
    <Page title={t('web.hours.title')} subtitle={t('web.hours.subtitle')}>
      <SelectedTrainer>
        {(trainer, chooser) => (
          <>
            {chooser}
            <Fragment key={trainer.uuid}>
              <TimeOff trainer={trainer} />
              <WeeklyHours uuid={trainer.uuid} />
            </Fragment>
          </>
        )}
      </SelectedTrainer>
    </Page>
  );
}

function WeeklyHours({ uuid }: { uuid: string }): ReactNode {
  const query = useGet('/trainers/{uuid}/schedule', { path: { uuid } });
  return (
    <Section title={t('web.hours.weekly.title')}>
      <Loaded from={query}>
        {(schedule) => <ScheduleForm key={JSON.stringify(schedule)} uuid={uuid} schedule={schedule} />}
      </Loaded>
    </Section>
  );
}

function ScheduleForm({ uuid, schedule }: { uuid: string; schedule: Schemas['Schedule'] }): ReactNode {
  const [weeklyHours, setWeeklyHours] = useState(schedule.weeklyHours);
  return (
    <Card pt="xs">
      <Form
        submit={t('web.hours.weekly.submit')}
        done={t('web.hours.weekly.done')}
        send={({ text, number }) =>
          api.PUT('/trainers/{uuid}/schedule', {
            params: { path: { uuid } },
            body: { weeklyHours, timeZone: text('timeZone'), slotStepMinutes: number('slotStepMinutes') },
          })
        }
      >
        <WeeklyHoursEditor value={weeklyHours} onChange={setWeeklyHours} />
        <Divider mt={-16} />
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <ZoneSelect defaultValue={schedule.timeZone} description={t('web.hours.weekly.timeZoneHint')} />
          <TextInput
            type="number"
            label={t('web.hours.weekly.slotStepLabel')}
            name="slotStepMinutes"
            min={1}
            required
            defaultValue={schedule.slotStepMinutes}
          />
        </SimpleGrid>
      </Form>
    </Card>
  );
}
