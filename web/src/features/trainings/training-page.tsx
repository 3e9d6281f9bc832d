import { Anchor, Badge, Button } from '@mantine/core';
import {
  IconBarbell,
  IconCalendar,
  IconClock,
  IconNote,
  IconRepeat,
  IconTicket,
  IconUser,
  IconYoga,
} from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Link, useParams } from 'react-router';
import type { Training } from '../../api/client';
import { useAll, useGet } from '../../api/read';
import { useTimes } from '../../time/times';
import { ZoneNote } from '../../time/zone-note';
import { Fact } from '../../ui/fact';
import { Loaded } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { Card } from '../../ui/rows';
import { price } from '../../words/phrases';
import { rich, t } from '../../words/translate';
import { History } from '../audit/history';
import { AddToCalendar } from './add-to-calendar';
import { AttendanceButtons } from './attendance-buttons';
import { CancelSeriesDialog } from './cancel-series-dialog';
import { Proposal } from './proposal';
import { TrainingActions } from './training-card';

const STATUSES: Record<Training['status'], { label: string; color: string }> = {
  scheduled: { label: t('web.trainings.status.booked'), color: 'green' },
  canceled: { label: t('web.trainings.status.canceled'), color: 'red' },
  attended: { label: t('web.trainings.status.attended'), color: 'green' },
  'no-show': { label: t('web.trainings.status.noShow'), color: 'yellow' },
};

export default function TrainingPage(): ReactNode {
  const { uuid = '' } = useParams();
  const times = useTimes();
  const reading = useGet('/trainings/{uuid}', { path: { uuid } });
  const type = useAll('/training-types').data?.find((each) => each.uuid === reading.data?.typeUuid);
  const status = reading.data && STATUSES[reading.data.status];

  return (
    <Page
      title={reading.data?.className ?? type?.name ?? t('web.trainings.fallbackTitle')}
      back="/"
      width={600}
      actions={
        status && (
          <Badge color={status.color} size="lg">
            {status.label}
          </Badge>
        )
      }
    >
      <Loaded from={reading}>
        {(training) => (
          <>
            {training.movable && <Proposal training={training} />}
            <Card gap="sm">
              <Fact icon={IconCalendar}>{times.format(training.time, { dateStyle: 'full' })}</Fact>
              <Fact icon={IconClock}>{times.span(training.time, training.endTime)}</Fact>
              {training.callerSide === 'trainer' && (
                <Fact icon={IconUser}>
                  <Anchor component={Link} to={`/people/${training.userUuid}`}>
                    {training.user}
                  </Anchor>
                </Fact>
              )}
              <Fact icon={IconBarbell}>{t('web.trainings.withTrainer', { trainer: training.trainer })}</Fact>
              <Fact icon={IconTicket}>
                {training.credits > 0 && training.freeCancelUntil
                  ? t('web.trainings.priceAndFreeCancellation', {
                      credits: training.credits,
                      deadline: times.dayAndTime(training.freeCancelUntil),
                    })
                  : price(training.credits)}
              </Fact>
              {training.notes && <Fact icon={IconNote}>{training.notes}</Fact>}
              {training.classUuid && (
                <Fact icon={IconYoga}>
                  {rich('web.trainings.seatInClass', {
                    link: (children) => (
                      <Anchor component={Link} to={`/classes/${training.classUuid}`} underline="always">
                        {children}
                      </Anchor>
                    ),
                  })}
                </Fact>
              )}
              {training.seriesUuid && <Fact icon={IconRepeat}>{t('web.trainings.partOfSeries')}</Fact>}
            </Card>
            {training.callerSide === 'trainer' &&
              training.status !== 'canceled' &&
              Date.parse(training.time) <= reading.dataUpdatedAt && (
                <Section title={t('web.trainings.attendance.title')}>
                  <AttendanceButtons training={training} />
                </Section>
              )}
            {training.status === 'scheduled' && Date.parse(training.time) > reading.dataUpdatedAt && (
              <AddToCalendar uuid={uuid} />
            )}
            <TrainingActions training={training} />
            {training.seriesUuid && <CancelSeries seriesUuid={training.seriesUuid} training={training} />}
            <ZoneNote />
            <History trainingUuid={uuid} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

function CancelSeries(props: { seriesUuid: string; training: Training }): ReactNode {
  const [canceling, setCanceling] = useState(false);
  return (
    <>
      <Button variant="default" size="sm" mt={-12} onClick={() => setCanceling(true)}>
        {t('web.trainings.cancelSeries.button')}
      </Button>
      {canceling && <CancelSeriesDialog {...props} onClose={() => setCanceling(false)} />}
    </>
  );
}
