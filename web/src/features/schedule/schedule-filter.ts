import type { Training } from '../../api/client';
import { useQueryParams } from '../../routing/query-params';
import { useViewer } from '../../session/viewer';
import { addDays, type CalendarDate, validDate } from '../../time/dates';
import { useTimes } from '../../time/times';
import { startOfDay } from '../../time/wall-clock';
import { t } from '../../words/translate';

export const STATUS_CHOICES = {
  all: t('web.schedule.anyStatus'),
  scheduled: t('web.trainings.status.booked'),
  attended: t('web.trainings.status.attended'),
  'no-show': t('web.trainings.status.noShow'),
  canceled: t('web.trainings.status.canceled'),
} as const satisfies Record<Training['status'] | 'all', string>;

/** As the list of trainings takes it, and its export too. */
export interface ScheduleFilter {
  /** Dates, or instants. */
  readonly from: string;
  readonly to: string;
  readonly trainerUuid?: string;
  readonly userUuid?: string;
  readonly status?: keyof typeof STATUS_CHOICES;
}

interface ScheduleChoices {
  readonly view: 'day' | 'list';
  readonly from: CalendarDate;
  readonly to: CalendarDate;
  readonly filter: ScheduleFilter;
}

export function useScheduleFilter(): ScheduleChoices {
  const [queryParams] = useQueryParams();
  const { studio } = useViewer();
  const times = useTimes();
  const view = queryParams.view === 'list' ? 'list' : 'day';
  const from = validDate(queryParams.from) ?? times.today();
  const to = view === 'day' ? from : (validDate(queryParams.to) ?? addDays(from, 6));
  const status = (Object.keys(STATUS_CHOICES) as ScheduleFilter['status'][]).find(
    (each) => each === queryParams.status,
  );
  // The server reads a date as the studio's day, which is not the viewer's in another zone.
  const range =
    times.zone === studio.timeZone
      ? { from, to }
      : { from: startOfDay(from, times), to: startOfDay(addDays(to, 1), times) };
  return {
    view,
    from,
    to,
    filter: { ...range, trainerUuid: queryParams.trainer, userUuid: queryParams.attendee, status },
  };
}

export function exportUrl(filter: ScheduleFilter): string {
  const given = Object.entries(filter).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return `/api/exports/trainings.csv?${new URLSearchParams(given).toString()}`;
}
