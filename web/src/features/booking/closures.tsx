import { Alert } from '@mantine/core';
import { IconDoorOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { useAll } from '../../api/read';
import { useViewer } from '../../session/viewer';
import { DAY } from '../../time/dates';
import { type Times, useTimes } from '../../time/times';
import { t } from '../../words/translate';

type Closure = Schemas['Closure'];

export function ClosureNotice({ closure }: { closure: Closure }): ReactNode {
  return (
    <Alert role="note" color="yellow" icon={<IconDoorOff />} title={describe(closure, useTimes())}>
      {closure.reason}
    </Alert>
  );
}

/** Explains the days that offer no time, as far ahead as one can book. */
export function ClosureNotices(): ReactNode {
  const { studio } = useViewer();
  const { data = [], dataUpdatedAt } = useAll('/closures');
  const horizon = dataUpdatedAt + studio.bookingHorizonWeeks * 7 * DAY;
  return data
    .filter(({ from }) => Date.parse(from) < horizon)
    .map((closure) => <ClosureNotice key={closure.uuid} closure={closure} />);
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
