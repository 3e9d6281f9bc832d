import { Button, Group, SegmentedControl, Stack, Text } from '@mantine/core';
import { IconUsers } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Link, Navigate, useLocation } from 'react-router';
import { useGet } from '../../api/read';
import { useQueryParams } from '../../routing/query-params';
import { useViewer } from '../../session/viewer';
import { type Times, useTimes, zoneName } from '../../time/times';
import { AddButton } from '../../ui/buttons';
import { Empty } from '../../ui/empty';
import { useIsPhone } from '../../ui/is-phone';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { t } from '../../words/translate';
import { PeriodBar, usePeriod } from '../calendar/period';
import { NewClassDialog } from '../classes/new-class-dialog';
import { ClosuresDialog } from '../closures/closures-dialog';
import { CoverDialog } from '../cover/cover-dialog';
import { BlockedDatesAlert } from '../timetable/blocked-dates';
import type { Schedule } from './lanes';
import { StudioGrid } from './studio-grid';

export default function StudioGridPage(): ReactNode {
  const [{ view, from, trainer, attendee, status }] = useQueryParams();
  const { search } = useLocation();
  // Links from when the bookings and their filters were at this path.
  if (view === 'list' || (from ?? trainer ?? attendee ?? status))
    return <Navigate to={`/bookings${search}`} replace />;
  return <WholeStudio />;
}

function WholeStudio(): ReactNode {
  const { studio } = useViewer();
  const times = useTimes(studio.timeZone);
  const phone = useIsPhone();
  const period = usePeriod(studio.timeZone);
  const [queryParams, setQueryParams] = useQueryParams();
  const by = queryParams.by === 'room' ? 'room' : 'trainer';
  const schedule = useGet(
    '/schedule',
    { query: { from: period.first, to: period.last } },
    { refreshMs: 60_000 },
  );
  const [dialog, setDialog] = useState<'class' | 'cover' | 'closures'>();
  const close = (): void => setDialog(undefined);

  const actions = (
    <>
      <Button variant="default" size="sm" px="xs" onClick={() => setDialog('cover')}>
        {t('web.cover.open')}
      </Button>
      <Button variant="default" size="sm" px="xs" onClick={() => setDialog('closures')}>
        {t('web.closures.open')}
      </Button>
      <AddButton onClick={() => setDialog('class')}>{t('web.classes.newClass')}</AddButton>
    </>
  );
  return (
    <Page title={t('web.grid.title')} width={1600} actions={actions}>
      <BlockedDatesAlert />
      <PeriodBar
        period={period}
        end={
          <SegmentedControl
            aria-label={t('web.grid.groupingLabel')}
            data={[
              { value: 'trainer', label: t('web.grid.byTrainer') },
              { value: 'room', label: t('web.grid.byRoom') },
            ]}
            value={by}
            onChange={(chosen) => setQueryParams({ by: chosen })}
          />
        }
      />
      <Loaded from={schedule}>
        {(loaded) =>
          loaded.trainers.length + loaded.classes.length + loaded.trainings.length === 0 ? (
            <Empty
              icon={IconUsers}
              title={t('web.calendar.noTrainer')}
              hint={t('web.calendar.noTrainerHint')}
            >
              <Button component={Link} to="/people">
                {t('web.calendar.goToPeople')}
              </Button>
            </Empty>
          ) : (
            <Stack gap="xs">
              {by === 'room' && <WhoIsOff schedule={loaded} times={times} />}
              <StudioGrid schedule={loaded} period={period} by={by} times={times} />
              <Group gap="0 1em" c="dimmed">
                <Text size="xs">{phone ? t('web.grid.touchHint') : t('web.grid.mouseHint')}</Text>
                {times.showsZone && (
                  <Text size="xs">{t('web.time.zoneNote.studioZone', { zone: zoneName(times.zone) })}</Text>
                )}
              </Group>
            </Stack>
          )
        }
      </Loaded>
      {dialog === 'class' && <NewClassDialog onClose={close} />}
      {dialog === 'cover' && <CoverDialog initialDate={period.date} onClose={close} />}
      {dialog === 'closures' && <ClosuresDialog onClose={close} />}
    </Page>
  );
}

/** Time off belongs to no room. */
function WhoIsOff({ schedule, times }: { schedule: Schedule; times: Times }): ReactNode {
  return schedule.timeOff.map(({ uuid, trainerUuid, from, to }) => (
    <Text key={uuid} size="sm">
      {t('web.grid.trainerIsOff', {
        trainer: schedule.trainers.find((trainer) => trainer.uuid === trainerUuid)?.displayName ?? '',
        period: times.period(from, to),
      })}
    </Text>
  ));
}
