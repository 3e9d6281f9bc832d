import './studio-day.css';
import { ActionIcon, Button, Group, Text } from '@mantine/core';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAll } from '../../api/read';
import { useQueryParams } from '../../routing/query-params';
import { addDays, type CalendarDate, longDate } from '../../time/dates';
import { useTimes } from '../../time/times';
import { Loaded } from '../../ui/loaded';
import { Section } from '../../ui/page';
import { t } from '../../words/translate';
import { type DayEntry, entriesOf } from './day-entries';
import type { ScheduleFilter } from './schedule-filter';
import { StatusBadge } from './status-badge';
import { NOTHING_FOUND } from './training-list';

const LIVE = { refreshMs: 60_000 };

export function StudioDay({ date, filter }: { date: CalendarDate; filter: ScheduleFilter }): ReactNode {
  const [, setQueryParams] = useQueryParams();
  const { from, to, trainerUuid, userUuid, status = 'all' } = filter;
  const trainings = useAll('/trainings', { query: filter }, LIVE);
  const classes = useAll('/classes', { query: { from, to, trainerUuid } }, LIVE);
  const trainers = useAll('/trainers');
  // A class without seats has no attendee or status to be found by.
  const entries =
    trainings.data &&
    classes.data &&
    entriesOf(trainings.data, !userUuid && status === 'all' ? classes.data : []);
  const query = {
    data: entries,
    error: trainings.error ?? classes.error,
    refetch: () => Promise.all([trainings.refetch(), classes.refetch()]),
  };

  const go = (day?: CalendarDate): void => setQueryParams({ from: day }, { push: true });
  const steps = (
    <Group gap={6} wrap="nowrap">
      <ActionIcon
        variant="default"
        size={36}
        aria-label={t('web.calendar.previousDay')}
        onClick={() => go(addDays(date, -1))}
      >
        <IconChevronLeft size={18} />
      </ActionIcon>
      <Button variant="default" size="sm" px="xs" onClick={() => go()}>
        {t('web.common.today')}
      </Button>
      <ActionIcon
        variant="default"
        size={36}
        aria-label={t('web.calendar.nextDay')}
        onClick={() => go(addDays(date, 1))}
      >
        <IconChevronRight size={18} />
      </ActionIcon>
    </Group>
  );
  const alsoIdle = trainerUuid || userUuid ? [] : (trainers.data ?? []);
  return (
    <Section title={longDate(date)} action={steps}>
      <Loaded from={query} empty={NOTHING_FOUND}>
        {(shown) => <Columns entries={shown} trainers={alsoIdle} />}
      </Loaded>
    </Section>
  );
}

interface Props {
  readonly entries: readonly DayEntry[];
  /** These get a column even if nothing is in it. */
  readonly trainers: readonly { uuid: string; displayName: string }[];
}

function Columns({ entries, trainers }: Props): ReactNode {
  const times = useTimes();
  const columns = [
    ...new Map([
      ...trainers.map(({ uuid, displayName }) => [uuid, displayName] as const),
      ...entries.map(({ trainerUuid, trainer }) => [trainerUuid, trainer] as const),
    ]),
  ].sort(([, a], [, b]) => a.localeCompare(b));
  const placed = entries.map((entry) => ({ ...entry, hour: times.format(entry.time, { hour: 'numeric' }) }));
  return (
    <div className="card studio-day" role="group" aria-label={t('web.schedule.tableLabel')} tabIndex={0}>
      <table style={{ minWidth: 56 + columns.length * 120 }}>
        <thead>
          <tr>
            <th scope="col">{t('web.schedule.hourColumn')}</th>
            {columns.map(([uuid, name]) => (
              <th key={uuid} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...new Set(placed.map(({ hour }) => hour))].map((hour) => (
            <tr key={hour}>
              <th scope="row">{hour}</th>
              {columns.map(([uuid]) => (
                <td key={uuid}>
                  {placed
                    .filter((entry) => entry.hour === hour && entry.trainerUuid === uuid)
                    .map(({ path, title, time, endTime, status, attendees }) => (
                      <Link key={path} to={path} data-kind={attendees ? 'class' : status}>
                        <Text size="sm" fw={600}>
                          {title}
                        </Text>
                        <Text size="xs">{times.span(time, endTime)}</Text>
                        {attendees && (
                          <Text size="xs" lineClamp={3}>
                            {attendees.join(', ') || t('web.schedule.noSeatsTaken')}
                          </Text>
                        )}
                        <StatusBadge status={status} />
                      </Link>
                    ))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
