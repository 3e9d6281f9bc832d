import { Alert, Text } from '@mantine/core';
import { IconDoorOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { useAll } from '../../api/read';
import { useViewer } from '../../session/viewer';
import { type CalendarDate, DAY } from '../../time/dates';
import { type Times, useTimes } from '../../time/times';
import { t } from '../../words/translate';

type Closure = Schemas['Closure'];
type Period = Pick<Schemas['Training'], 'time' | 'endTime'>;

/** More lines would push what the screen is for off a phone. */
const LINES_UNFOLDED = 3;

export const closureDuring = (closures: readonly Closure[], { time, endTime }: Period): Closure | undefined =>
  closures.find(
    ({ from, to }) => Date.parse(from) < Date.parse(endTime) && Date.parse(time) < Date.parse(to),
  );

/** Tells whether a closure takes the whole of a day. */
export function useIsClosed(): (date: CalendarDate) => boolean {
  const times = useTimes();
  const { data = [] } = useAll('/closures');
  const openAround = data.map(({ from, to }) => ({
    before: times.dateOf(Date.parse(from) - 1),
    after: times.dateOf(to),
  }));
  return (date) => openAround.some(({ before, after }) => before < date && date < after);
}

export function ClosureNotice({ closure }: { closure: Closure }): ReactNode {
  return (
    <Alert role="note" color="yellow" icon={<IconDoorOff />} title={describe(closure, useTimes())}>
      {closure.reason}
    </Alert>
  );
}

/** The closure that a class or a booking falls in, if there is one. */
export function ClosureNoticeFor({ period }: { period: Period }): ReactNode {
  const { data = [] } = useAll('/closures', { query: { from: period.time, to: period.endTime } });
  const closure = closureDuring(data, period);
  return closure && <ClosureNotice closure={closure} />;
}

/** The coming closures in one notice: by default, as far ahead as one can book. */
export function ClosureNotices({ weeks }: { weeks?: number }): ReactNode {
  const { studio } = useViewer();
  const times = useTimes();
  const { data = [], dataUpdatedAt } = useAll('/closures');
  const horizon = dataUpdatedAt + (weeks ?? studio.bookingHorizonWeeks) * 7 * DAY;
  const coming = data.filter(({ from }) => Date.parse(from) < horizon);
  if (coming.length <= 1) return coming[0] && <ClosureNotice closure={coming[0]} />;

  const lines = coming.map(({ uuid, from, to, reason }) => (
    <Text key={uuid} size="sm" style={{ overflowWrap: 'anywhere' }}>
      {[times.period(from, to), reason].filter(Boolean).join(' · ')}
    </Text>
  ));
  const folded = lines.slice(LINES_UNFOLDED);
  return (
    <Alert role="note" color="yellow" p="sm" title={t('web.booking.closed.several')}>
      {lines.slice(0, LINES_UNFOLDED)}
      {folded.length > 0 && (
        <details>
          <summary>{t('web.booking.closed.more', { count: folded.length })}</summary>
          {folded}
        </details>
      )}
    </Alert>
  );
}

function describe({ from, to }: Closure, times: Times): string {
  if ([from, to].some((edge) => times.clockOf(edge) !== '00:00'))
    return t('web.booking.closed.period', { from: times.dayAndTime(from), to: times.dayAndTime(to) });
  // Its end is the midnight after its last day.
  const [first, last] = [times.day(from), times.day(Date.parse(to) - 1)];
  return first === last
    ? t('web.booking.closed.day', { day: first })
    : t('web.booking.closed.period', { from: first, to: last });
}
