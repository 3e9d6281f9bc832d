import { Alert, Anchor, Button, Group } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, type Schemas } from '../../api/client';
import { useAll } from '../../api/read';
import { useTimes } from '../../time/times';
import { useCommand } from '../../ui/command';
import { Section } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { toastError } from '../../ui/toast';
import { t } from '../../words/translate';

type Entry = Schemas['TimetableEntry'];
type Blocked = Schemas['BlockedDate'] & { readonly entry: Entry };

const REASONS: Record<Blocked['reason'], string> = {
  'studio-closed': t('web.timetable.blocked.studioClosed'),
  'clocks-skip': t('web.timetable.blocked.clocksSkip'),
  'time-passed': t('web.timetable.blocked.timePassed'),
  'trainer-inactive': t('web.timetable.blocked.trainerInactive'),
  'trainer-away': t('web.timetable.blocked.trainerAway'),
  'trainer-busy': t('web.timetable.blocked.trainerBusy'),
  'room-retired': t('web.timetable.blocked.roomRetired'),
  'room-too-small': t('web.timetable.blocked.roomTooSmall'),
  'room-busy': t('web.timetable.blocked.roomBusy'),
};

const blockedOf = (entries: readonly Entry[]): Blocked[] =>
  entries
    .flatMap((entry) => (entry.blocked ?? []).map((date) => ({ ...date, entry })))
    .sort((a, b) => a.time.localeCompare(b.time));

/** Points to the timetable while a date of it could not be made. */
export function BlockedDatesAlert(): ReactNode {
  const count = blockedOf(useAll('/timetable').data ?? []).length;
  if (count === 0) return null;
  return (
    <Alert color="yellow" icon={<IconAlertTriangle />} py="xs">
      <Anchor component={Link} to="/timetable" inherit c="inherit" underline="always">
        {t('web.timetable.blocked.alert', { count })}
      </Anchor>
    </Alert>
  );
}

export function BlockedDates({ entries }: { entries: readonly Entry[] }): ReactNode {
  const dates = blockedOf(entries);
  if (dates.length === 0) return null;
  return (
    <Section title={t('web.timetable.blocked.title')}>
      <Rows>
        {dates.map((blocked) => (
          <BlockedRow key={blocked.entry.uuid + blocked.date} blocked={blocked} />
        ))}
      </Rows>
    </Section>
  );
}

function BlockedRow({ blocked: { entry, date, time, reason } }: { blocked: Blocked }): ReactNode {
  const times = useTimes();
  const { uuid } = entry;
  const values = { className: entry.name, time: times.dayAndTime(time) };
  const retry = useCommand(() => api.POST('/timetable/{uuid}/retry', { params: { path: { uuid } } }), {
    done: t('web.timetable.blocked.retried'),
    onError: toastError,
  });
  const dismiss = useCommand(
    () => api.DELETE('/timetable/{uuid}/blocked/{date}', { params: { path: { uuid, date } } }),
    { done: t('web.timetable.blocked.dismissed', values), onError: toastError },
  );
  return (
    <Row
      start={<IconAlertTriangle size={20} color="var(--mantine-color-yellow-6)" />}
      title={[values.className, values.time].join(' · ')}
      detail={
        <>
          <div>{[entry.trainer, entry.room].filter(Boolean).join(' · ')}</div>
          {REASONS[reason]}
          <Group gap="xs" mt="xs">
            {reason !== 'time-passed' && (
              <Button
                variant="default"
                size="sm"
                aria-label={t('web.timetable.blocked.spokenRetry', values)}
                loading={retry.busy}
                onClick={() => retry.run()}
              >
                {t('web.common.tryAgain')}
              </Button>
            )}
            <Button
              variant="default"
              size="sm"
              aria-label={t('web.timetable.blocked.spokenDismiss', values)}
              loading={dismiss.busy}
              // The second half of a double tap would land on the next date.
              onClick={(event) => event.detail < 2 && dismiss.run()}
            >
              {t('web.timetable.blocked.dismiss')}
            </Button>
          </Group>
        </>
      }
    />
  );
}
